/* What a document does differently for Standard ML and for F-omega. The two languages are in
 * languages/, and are static constants. A function with the name of one in document.h, or of a
 * query, has that one's contract. */
#pragma once

#include "typing/analysis/state.h"

/* In queries/place.h and explain/comparison.h. */
typedef struct Places Places;
typedef struct Comparison Comparison;

struct Language {
    /* These make and free the language's own part of a document. */
    void (*create)(Document *document);
    void (*destroy)(Document *document);
    void (*fork)(const Document *document, Document *fork); /* May be NULL. */

    void (*survey)(Document *document); /* May be NULL. */
    /* Unless it is cancelled, it sets `is_analyzed` and adds all the diagnostics. */
    void (*analyze)(Document *document);

    /* These need an analysis. */
    const Source *(*source)(const Document *document);
    const char *(*mode)(const Document *document);
    void (*write_types)(const Document *document, Buffer *out);
    bool (*hover)(const Document *document, const Source *source, size_t offset, Hover *hover);
    Places (*definition)(const Document *document, const Source *source, size_t offset);
    Outcome *(*run)(Document *document, Purpose purpose, const RunOptions *options);

    /* The disciplines or strategies that a comparison has a row for. */
    size_t (*mode_count)(void);
    void (*force_mode)(AnalysisOptions *options, size_t index);
    /* Why the program is accepted. The text is static, or lives in the document's arena. */
    const char *(*explain_acceptance)(Document *document);
    void (*find_differences)(Comparison *comparison); /* May be NULL. */
};

extern const Language LANGUAGE_SML;
extern const Language LANGUAGE_FOMEGA;
