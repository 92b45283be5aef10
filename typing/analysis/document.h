/* One program and what is known about it. The command line and the language server both get their
 * answers here. The path of its root tells what it is: an .mlb or .cm project, an .fw file, or else
 * an SML file with those that it `use`s. Positions are byte offsets into a file's text.
 *
 * The caller owns the document. Whatever a query lends, sources and locations included, is valid
 * until the next analysis or document_destroy. */
#pragma once

#include "typing/analysis/session.h"
#include "typing/core/checked_program.h"
#include "typing/fomega/strategy.h"
#include "typing/project/project.h"
#include "typing/support/buffer.h"
#include "typing/support/diagnostic.h"

#include <stdatomic.h>

typedef struct Document Document;

typedef enum DocumentKind { DOCUMENT_SML, DOCUMENT_PROJECT, DOCUMENT_FOMEGA } DocumentKind;

/* What a run is for. */
typedef enum Purpose {
    PURPOSE_RUN,
    PURPOSE_VALUES, /* Also shows the value at each site. */
    PURPOSE_TRACE,  /* For the options' observer. */
} Purpose;

/* What a user wants done with the diagnostics of one code. */
typedef enum Treatment {
    TREAT_AS_USUAL,
    TREAT_AS_ERROR,
    TREAT_AS_WARNING,
    TREAT_AS_INFO,
    TREAT_AS_OFF
} Treatment;

/* Hears of each file of a project as its check begins. */
typedef struct Progress {
    void (*report)(void *context, const char *path, size_t done, size_t total);
    void *context;
} Progress;

/* How far to look for the file that declares a name. */
typedef enum Reach { REACH_DIRECTORY, REACH_NEARBY } Reach;

/* Knows the files around a lone one. */
typedef struct Neighbours {
    /* Never gives `from` itself. Without a name, gives only the project that the files beside
     * `from` belong to. The answer need last only until the next call. */
    Definer (*find)(void *context, const char *from, Namespace space, const char *name,
                    Reach reach);
    void *context;
} Neighbours;

typedef struct PathFilter {
    bool (*matches)(const void *context, const char *path);
    const void *context;
} PathFilter;

/* A zeroed value gives the defaults. The document copies the variables. The neighbours, the guests
 * and the filters must last until the next analysis. */
typedef struct AnalysisOptions {
    const Discipline *forced;    /* From a flag or a command; wins over the pragma. May be NULL. */
    const Discipline *preferred; /* From a setting; loses to the pragma. May be NULL. */
    const Strategy *forced_strategy; /* The same for an .fw file. */
    const Compiler *compiler;        /* NULL to go by the kind of file. */
    bool strict;                     /* Stands for COMPILER_STANDARD, and wins over `compiler`. */
    DefaultTypes defaults;           /* Those that are given. */
    bool for_queries;                /* Keep the type of every phrase, for hover and the like. */
    bool for_fixes;                  /* Draft every quick fix, as `for_queries` does. */
    bool for_editing; /* Keep what lets the next analysis redo only what has changed. */
    /* Leave out what needs the whole program checked again, unless that is tiny: the verdicts of
     * other disciplines, and soundness warnings. See document_awaits_experiments. */
    bool defers_experiments;
    const PathVariable *variables;
    size_t variable_count;
    Neighbours neighbours; /* Its function may be NULL. */
    bool joins_neighbours; /* A lone file is checked with those whose modules it needs. */
    /* Further loose files, which are checked and reported with it. */
    const char *const *guests;
    size_t guest_count;
    PathFilter excluded; /* Files other than the root that report nothing. May have no function. */
    PathFilter dimmed;   /* Files whose unused names get hints. It needs `for_queries`. Likewise. */
    uint8_t treatments[CODE_COUNT]; /* A Treatment for each code. */
    Progress progress;              /* Its function may be NULL. */
    /* Another thread may set this to stop the analysis early. May be NULL. */
    const atomic_bool *cancelled;
} AnalysisOptions;

/* `path` is copied. The paths of other files are made from it, so are absolute if it is. */
Document *document_create(Session *session, const char *path);
void document_destroy(Document *document);

/* For a buffer whose path does not tell. Call it before the first analysis. */
void document_set_kind(Document *document, DocumentKind kind);
DocumentKind document_kind(const Document *document);

/* Analysis */

/* Replaces the root's text with a copy of `text` and checks the program. Returns false if it was
 * cancelled; the document then has no diagnostics and answers no query until it is analysed again.
 */
bool document_analyze(Document *document, const char *text, size_t length,
                      const AnalysisOptions *options);

/* The same, but the root too comes from the session's reader. A file is read only when it is first
 * needed and after it has been invalidated. */
bool document_refresh(Document *document, const AnalysisOptions *options);

/* Notes that a file has changed, appeared or gone. Returns whether the program depends on it. */
bool document_invalidate(Document *document, const char *path);

/* Reads a project's files without checking them, so that only the queries on files answer. */
void document_survey(Document *document, const AnalysisOptions *options);

/* Whether a survey has found the root project file itself to be malformed. */
bool document_is_malformed(const Document *document);

/* Whether it has found any error in a project's own files, such as a missing member. */
bool document_has_project_errors(const Document *document);

/* What a survey of a lone file finds. */
bool document_loads_files(const Document *document);
bool document_needs_company(Document *document);

/* Whether a change to any file nearby could change the results. */
bool document_depends_on_neighbours(const Document *document);

/* A document with a session of its own and a copy of every file, which reads no other. It may move
 * to another thread, and needs only document_refresh_fork there. */
Document *document_fork(const Document *document);
bool document_refresh_fork(Document *fork, const atomic_bool *cancelled);

/* Whether the last analysis has deferred experiments. A fork makes them if it is told to before its
 * refresh, and its diagnostics then replace the original's. */
bool document_awaits_experiments(const Document *document);
void document_allow_experiments(Document *fork);

/* Files */

const Source *document_source(const Document *document);

/* Every path that the last analysis asked for, the root and missing files included. */
size_t document_path_count(const Document *document);
const char *document_path(const Document *document, size_t index);

/* Of all those files, in bytes. */
size_t document_size(const Document *document);

/* NULL if the file is no part of the program. Any spelling of its path will do. */
const Source *document_find_source(const Document *document, const char *path);

/* Results */

/* The discipline that the last analysis of an SML program used. */
const Discipline *document_discipline(const Document *document);

/* The name of that discipline, or of an .fw file's strategy. */
const char *document_mode(const Document *document);

/* The tree of an SML program and all that is known of it, for elaborating it. It needs an
 * analysis `for_queries`, and is there even if the program has errors. */
const CheckedProgram *document_program(Document *document);

/* Diagnostics by file, in the order that files were read, and then by position. */
size_t document_diagnostic_count(const Document *document);
const Diagnostic *document_diagnostic(const Document *document, size_t index);

/* Whether the program is ill-formed or ill-typed, however its diagnostics are treated. */
bool document_has_errors(const Document *document);

/* Appends what the program binds, as a top level prints it, with a newline after each binding. */
void document_write_types(const Document *document, Buffer *out);

/* How many declarations the last analysis worked on, as opposed to reused. */
typedef struct Effort {
    size_t parsed;
    size_t checked; /* Those of the Core. */
} Effort;

Effort document_effort(const Document *document);

/* A number that stays the same for as long as the analyses reuse all their results in a file. */
uint64_t document_edition(const Document *document, const Source *source);

/* The strings belong to the caller, who ends with hover_release. */
typedef struct Hover {
    Span span;           /* The phrase described. */
    char *code;          /* SML, perhaps of several lines: "val map : (int -> 'a) -> ...". */
    char *general;       /* SML: the type scheme, if this use is an instance of it. Else NULL. */
    char *documentation; /* The doc comment as plain text, or NULL. */
} Hover;

/* Describes the smallest phrase at `offset`. Returns false, leaving nothing to release, if there
 * is none. */
bool document_hover(const Document *document, const Source *source, size_t offset, Hover *hover);
void hover_release(Hover *hover);
