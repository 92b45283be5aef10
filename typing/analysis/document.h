/* One program's text and what is known about it. The command line and the language server both get
 * their answers here. Positions are byte offsets into the text.
 *
 * The caller owns the document. Whatever a query lends is valid until the next document_analyze
 * or document_destroy. */
#pragma once

#include "typing/analysis/session.h"
#include "typing/core/checked_program.h"
#include "typing/support/buffer.h"
#include "typing/support/diagnostic.h"

#include <stdatomic.h>

typedef struct Document Document;

/* A zeroed value gives the defaults. */
typedef struct AnalysisOptions {
    const Discipline *forced;    /* From a flag or a command; wins over the pragma. May be NULL. */
    const Discipline *preferred; /* From a setting; loses to the pragma. May be NULL. */
    bool strict;                 /* Extensions to SML '97 are errors. */
    bool for_queries;            /* Keep the type of every phrase, for hover and the like. */
    /* Another thread may set this to stop the analysis early. May be NULL. */
    const atomic_bool *cancelled;
} AnalysisOptions;

/* `path` is copied. It only names the document in diagnostics. */
Document *document_create(Session *session, const char *path);
void document_destroy(Document *document);

/* Replaces the text with a copy of `text` and checks it. Returns false if it was cancelled; the
 * document then has no diagnostics and answers no query until it is analysed again. */
bool document_analyze(Document *document, const char *text, size_t length,
                      const AnalysisOptions *options);

const Source *document_source(const Document *document);

/* The discipline that the last analysis used. */
const Discipline *document_discipline(const Document *document);

/* The tree and all that is known of it, for running or translating the program. It needs an
 * analysis `for_queries`, and is there even if the program has errors. */
const CheckedProgram *document_program(Document *document);

/* Diagnostics in the order of their positions. */
size_t document_diagnostic_count(const Document *document);
const Diagnostic *document_diagnostic(const Document *document, size_t index);

/* Appends what the program binds, as a top level prints it, with a newline after each binding. */
void document_write_types(const Document *document, Buffer *out);

/* The strings belong to the caller, who ends with hover_release. */
typedef struct Hover {
    Span span;           /* The phrase described. */
    char *code;          /* SML, perhaps of several lines: "val map : (int -> 'a) -> ...". */
    char *general;       /* SML: the type scheme, if this use is an instance of it. Else NULL. */
    char *documentation; /* The doc comment as plain text, or NULL. */
} Hover;

/* Describes the smallest phrase at `offset`. Returns false, leaving nothing to release, if there
 * is none. */
bool document_hover(const Document *document, size_t offset, Hover *hover);
void hover_release(Hover *hover);
