/* What a pass has to say about a program. A Diagnostic and all its text live in the arena of the
 * list that it was added to.
 *
 * Every function that amends a diagnostic accepts NULL and then does nothing, so a pass that has
 * muted itself needs no tests around its messages. All text is plain, with code in `backquotes`. */
#pragma once

#include "typing/support/arena.h"
#include "typing/support/buffer.h"
#include "typing/support/location.h"

/* Only an editor asks for hints: see `dimmed` in AnalysisOptions. */
typedef enum Severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_INFO, SEVERITY_HINT } Severity;

typedef enum DiagnosticCode {
#define CODE(constant, text, severity) CODE_##constant,
#include "typing/support/codes.def"
#undef CODE
    CODE_COUNT
} DiagnosticCode;

/* Another place that explains the diagnostic. It is always in a real file. */
typedef struct Related {
    struct Related *next;
    Location location;
    const char *message;
} Related;

/* One further line, such as "expected: int" or "hint: write `~1`". */
typedef struct Note {
    struct Note *next;
    const char *label;
    const char *text;
} Note;

/* Replaces a span, which may be empty, with a text. */
typedef struct Edit {
    struct Edit *next;
    Location location;
    const char *text;
} Edit;

/* A change that can be offered once it has been checked: see analysis/repair. Its edits do not
 * overlap, and are in the order added. */
typedef struct Fix {
    struct Fix *next;
    const char *title;
    Edit *edits;
    bool is_respelling; /* From diagnostic_respell. */
    bool is_checked;    /* It removes the diagnostic, and adds no error. */
    bool is_preferred;  /* And it is clearly what was meant. A diagnostic has at most one such. */
} Fix;

typedef struct Diagnostic {
    struct Diagnostic *next;
    Arena *arena;
    DiagnosticCode code;
    Severity severity;
    bool is_of_discipline; /* Another discipline would accept the phrase as it stands. */
    Location location;
    const char *message; /* One line. */
    const char *gist;    /* Its cause in a few words, for a table; or NULL. */
    /* What it is about, or NULL. Several about one subject are reported as one: see
     * analysis/repeats.h. */
    const char *subject;
    Note *notes;
    Related *related;
    Fix *fixes;
} Diagnostic;

/* A zeroed list is an empty one. */
typedef struct DiagnosticList {
    Diagnostic *first;
    Diagnostic *last;
} DiagnosticList;

PRINTF_LIKE(5, 0)
Diagnostic *diagnostic_add_list(DiagnosticList *list, Arena *arena, DiagnosticCode code,
                                Location location, const char *format, va_list arguments);
PRINTF_LIKE(5, 6)
Diagnostic *diagnostic_add(DiagnosticList *list, Arena *arena, DiagnosticCode code,
                           Location location, const char *format, ...);

/* For a copy of a diagnostic: lets it take further notes, in `arena`, without its original's. */
void diagnostic_detach(Diagnostic *copy, Arena *arena);

/* `label` must outlive the diagnostic. */
PRINTF_LIKE(3, 4)
void diagnostic_note(Diagnostic *diagnostic, const char *label, const char *format, ...);
PRINTF_LIKE(2, 3) void diagnostic_hint(Diagnostic *diagnostic, const char *format, ...);

PRINTF_LIKE(2, 3) void diagnostic_summarize(Diagnostic *diagnostic, const char *format, ...);

PRINTF_LIKE(2, 3) void diagnostic_set_subject(Diagnostic *diagnostic, const char *format, ...);

/* Does nothing for a place that is in no file. */
PRINTF_LIKE(3, 4)
void diagnostic_relate(Diagnostic *diagnostic, Location location, const char *format, ...);

/* Starts a fix with this title, to which diagnostic_edit then adds. NULL for a NULL diagnostic. */
PRINTF_LIKE(2, 3) Fix *diagnostic_fix(Diagnostic *diagnostic, const char *format, ...);
PRINTF_LIKE(3, 4)
void diagnostic_edit(Diagnostic *diagnostic, Location location, const char *format, ...);

/* Offers to put a likelier name at `location`. The second also asks whether that was meant. */
void diagnostic_respell(Diagnostic *diagnostic, Location location, const char *text);
void diagnostic_suggest(Diagnostic *diagnostic, Location location, const char *text);

/* Appends the message, then each note on a line of its own as "label: text". */
void diagnostic_write_text(const Diagnostic *diagnostic, Buffer *out);

/* The text at a location, cut short if it is long. It lives in `arena`. */
const char *location_quote(Location location, Arena *arena);

const char *diagnostic_code_name(DiagnosticCode code);
Severity diagnostic_usual_severity(DiagnosticCode code);

/* "error", "warning", "info" or "hint". */
const char *severity_name(Severity severity);
