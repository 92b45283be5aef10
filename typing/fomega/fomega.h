/* F-omega with control operators and prompt types: everything that the rest of Prenex may know of
 * `.fw` files. docs/fomega.md describes the language. Positions are byte offsets into the text.
 *
 * The caller owns each document. Documents share nothing, so each may belong to another thread,
 * with the stack that limits_fit_stack asks for. Whatever a query lends, and every Location, is
 * valid until the next fomega_analyze or fomega_destroy. */
#pragma once

#include "typing/fomega/strategy.h"
#include "typing/support/diagnostic.h"

#include <stdatomic.h>

/* Analysis */

typedef struct FomegaDocument FomegaDocument;

/* A zeroed value gives the defaults. */
typedef struct FomegaOptions {
    const Strategy *forced;       /* From a flag or a command; wins over the pragma. May be NULL. */
    const Strategy *preferred;    /* From a setting; loses to the pragma. May be NULL. */
    const atomic_bool *cancelled; /* Another thread may set it. May be NULL. */
} FomegaOptions;

/* `path` is copied. It only names the document in diagnostics. */
FomegaDocument *fomega_create(const char *path);
void fomega_destroy(FomegaDocument *document);

/* Replaces the text with a copy of `text` and checks what has changed. Returns false if it was
 * cancelled; the document is then empty until it is analysed again. */
bool fomega_analyze(FomegaDocument *document, const char *text, size_t length,
                    const FomegaOptions *options);

const Source *fomega_source(const FomegaDocument *document);

/* The strategy that the last analysis chose. Conversion and running use it too. */
const Strategy *fomega_strategy(const FomegaDocument *document);

/* How many declarations the last analysis checked, as opposed to reused. */
size_t fomega_checked_count(const FomegaDocument *document);

/* Diagnostics in the order of their positions. */
size_t fomega_diagnostic_count(const FomegaDocument *document);
const Diagnostic *fomega_diagnostic(const FomegaDocument *document, size_t index);
bool fomega_has_errors(const FomegaDocument *document);

/* Queries */

/* Appends what the program binds, with a newline after each binding. */
void fomega_write_types(const FomegaDocument *document, Buffer *out);

/* Appends the type or kind of the smallest phrase at `offset`, as `.fw` text, and gives that
 * phrase's span. Returns false if there is no phrase. */
bool fomega_hover(const FomegaDocument *document, size_t offset, Span *span, Buffer *out);

/* Where the name at `offset` is bound. Returns false for a built-in name, or no name. */
bool fomega_definition(const FomegaDocument *document, size_t offset, Span *span);

/* The places whose values a run reports: each top-level `val`, then the final term. */
size_t fomega_site_count(const FomegaDocument *document);
Span fomega_site(const FomegaDocument *document, size_t index);

/* Lends the name that a site binds, or "it" for the final term, and appends its type on one line.
 */
const char *fomega_describe_site(const FomegaDocument *document, size_t index, Buffer *type);

/* Conversion */

/* Appends the program in continuation-passing style and returns NULL, or appends nothing and lends
 * the reason: the program's first error, or why it has no conversion. */
const Diagnostic *fomega_write_cps(FomegaDocument *document, bool optimize, Buffer *out);

struct CheckedProgram;
struct Discipline;

/* Appends an error-free Core SML program as `.fw` text and returns NULL, or appends nothing and
 * gives the reason, which lives in `arena`. */
const Diagnostic *fomega_elaborate(const struct CheckedProgram *program, Arena *arena, Buffer *out);

/* The strategy that runs an elaborated program as its discipline runs the source. */
const Strategy *fomega_strategy_for(const struct Discipline *discipline);

/* Running */

/* One reduction. The strings are valid during the call that receives them. */
typedef struct FomegaStep {
    uint64_t number; /* From 1. */
    const char *rule;
    const char *redex;
    const char *context; /* With [] for the hole. */
    Location location;
    bool is_control; /* A capture, a jump, or an operation on a prompt. */
} FomegaStep;

/* A zeroed value gives the defaults. */
typedef struct FomegaRunOptions {
    uint64_t fuel;                /* In reductions; 0 for no limit. */
    size_t max_heap;              /* In bytes of live data; 0 for 1 GB. */
    const atomic_bool *cancelled; /* Another thread may set it. May be NULL. */
    /* Receives what the program prints. If NULL, that is kept in the run and counts as heap. */
    void (*print)(void *context, const char *bytes, size_t length);
    void (*trace)(void *context, const FomegaStep *step); /* May be NULL. */
    void *context;
    bool only_control; /* Trace only captures, jumps and prompts. */
    bool in_full;      /* Trace whole closed terms, where the default abridges them to a line. */
} FomegaRunOptions;

typedef enum FomegaOutcome {
    FOMEGA_FINISHES,
    FOMEGA_RAISES,
    FOMEGA_WRONG,
    FOMEGA_LIMIT,
    FOMEGA_CANCELLED,
} FomegaOutcome;

/* Its holder ends with fomega_run_release, and may copy the struct to move it. */
typedef struct FomegaRun {
    FomegaOutcome outcome;
    const char *answer;           /* NULL unless the program finished with one. */
    Buffer output;                /* What it printed, which does not include the answer. */
    const Diagnostic *diagnostic; /* Why it raised, went wrong or met a limit; else NULL. */
    /* The latest value at each site, or NULL if it never had one. */
    const char **values;
    size_t last_site; /* The site that was being evaluated when the run ended. */
    uint64_t steps;
    size_t deepest_continuation; /* In frames. */
    size_t peak_heap;            /* In bytes. */
    Arena *arena;                /* Holds the strings and the diagnostic. */
} FomegaRun;

/* Runs the document even if it has errors; reaching one goes wrong. To run beside an open
 * document, give the other thread a document of its own. */
FomegaRun fomega_run(FomegaDocument *document, const FomegaRunOptions *options);
void fomega_run_release(FomegaRun *run);
