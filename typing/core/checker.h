/* The state of one run of the type checker, shared by the Core and the Modules.
 *
 * The checker owns its vectors, its scope and, unless it has a keeper, its results, until
 * checker_release. What it makes goes into the arena of the item being checked. */
#pragma once

#include "typing/core/caret.h"
#include "typing/core/checked_program.h"
#include "typing/core/reads.h"
#include "typing/core/type_printer.h"
#include "typing/core/withholding.h"
#include "typing/support/spelling.h"
#include "typing/syntax/dialect.h"

#include <stdatomic.h>

/* The bindings beneath all that a program declares. */
typedef struct OuterBasis {
    const Binding *(*find)(void *context, Namespace space, const Name *name);
    void (*suggest)(void *context, Namespace space, Spelling *spelling);
    /* The same structure of the Basis with a compiler's additions, or NULL. May itself be NULL. */
    const Environment *(*extend)(void *context, const Environment *structure);
    void *context;
} OuterBasis;

/* What all the checkers of one thread share. */
typedef struct Foundation {
    Names *names;
    const Primitives *primitives;
    uint64_t *visits;
    OuterBasis outer;
} Foundation;

/* Where a declaration stands, looking through `local`. */
typedef enum Nesting { AT_TOP_LEVEL, IN_STRUCTURE, IN_LET } Nesting;

/* Follows a run that is made only to learn whether it has errors, and may end it early. */
typedef struct Watcher {
    /* Is asked before the first item, with NULL, and then after each that has not been reused. */
    bool (*ends_run)(void *context, const Checker *checker, const CheckedItem *item);
    void *context;
    bool (*wants_facts)(void *context, const Item *item); /* NULL for those of every item. */
    bool
        is_hasty; /* A run that it ends is not made again, even if an early default was to blame. */
} Watcher;

typedef struct CheckOptions {
    const Discipline *discipline;
    ContinuationStyle continuations;
    DefaultTypes defaults;
    bool opens_prompt;
    bool keeps_facts;
    bool keeps_names; /* At least the facts that have a binding, and the links. */
    bool keeps_denotations;
    bool drafts_fixes; /* Also those that take work to write out. */
    bool is_library;   /* A renaming such as `type elem = char` is never shown. */
    Caret caret;
    Watcher watcher;              /* Its function may be NULL. */
    const atomic_bool *cancelled; /* May be NULL. */
} CheckOptions;

/* A type that the rest of the declaration has yet to decide, or a constant that must fit it. */
typedef struct Pending {
    Type *type;
    const Literal *literal;
    Location location;
    bool is_muted;
} Pending;

/* A suggestion, or the name of a type, may take a search of the whole scope. So a file of nothing
 * but mistakes gets only so many. */
enum { MOST_SEARCHES = 200 };

/* Counts that only grow, so that comparing two readings tells what happened in between. */
typedef union Tallies {
    struct {
        uint32_t errors;            /* Muted ones too. */
        uint32_t suggestions;       /* Searches of the whole scope. */
        uint32_t doubts_consulted;  /* Names that would be read differently after a mistake. */
        uint32_t margins_consulted; /* Fixes laid out by the text before an item on its line. */
        uint32_t polymorphic_non_values;
        uint32_t taken_arms; /* Errors blamed on an inner match taking an outer one's arms. */
    };
    uint32_t all[6];
} Tallies;

_Static_assert(sizeof(Tallies) == sizeof((Tallies){0}.all), "`all` covers every count");

/* What checking an item can change, apart from the types, the scope and the stacks. It owns
 * nothing, so a copy saves it: see checkpoint.h. A zeroed one is that of the top level. */
typedef struct CheckerState {
    const ModulePath *path;
    Nesting nesting;
    CheckedItem *item;
    uint32_t item_birth;       /* Types with lower levels belong to earlier items. */
    bool is_muted;             /* In a declaration with a syntax error, whose tree is a guess. */
    bool binds_type_variables; /* In a value specification, where each is implicitly generic. */
    bool is_in_core_local;     /* Which is one declaration, however many items it has. */
    ReadsFrame reading;
    Tallies tallies;
    uint32_t frozen_count;
    size_t settled_count; /* So many of `open`, from the first, have no open variables. */
} CheckerState;

/* Keeps results from one run to the next, and so takes over these steps: see typing/reuse. */
typedef struct Keeper {
    void (*check_item)(Checker *checker, const Item *item);
    void (*check_parameter)(Checker *checker, const ModuleBinding *functor, size_t position);
    /* After a Core item that has left entries in `pending` from `mark` on. */
    void (*settle_early)(Checker *checker, size_t mark);
    /* After the items of a body or of one half of a `local`, while their bindings are in scope. */
    void (*end_items)(Checker *checker);
    /* A number for the current item, which it keeps from run to run. */
    uint32_t (*serial)(Checker *checker);
} Keeper;

struct Checker {
    /* What stays the same throughout a file. */
    const Primitives *primitives;
    CheckOptions options;
    OuterBasis outer;
    const Keeper *keeper; /* May be NULL. */
    Dialect dialect;      /* Set it with checker_set_dialect. */
    Identities identities;

    /* What a checkpoint saves. */
    CheckerState state;
    TypeStore types;
    Scope scope;
    Reads reads;
#define STACK(Type, name) VECTOR(Type) name; // NOLINT(bugprone-macro-parentheses): a declarator.
#include "typing/core/stacks.def"
#undef STACK

    /* What lasts only while one Core item is checked. */
    Arena scratch;
    Arena coverage_arena;
    Table misfits; /* By an inferred variable that has had an error: the type that was expected. */

    /* What no item's result depends on. */
    VECTOR(CheckedItem *) owned; /* The results that no keeper has taken. */
    Denotations denotations;
    Table doubtful_positions; /* By name: its latest position in `doubtful`, from 1. */
    size_t core_items;        /* How many have been checked. */
    bool has_hit_limit;       /* Then nothing more is checked, and nothing is kept. */
    bool has_met_caret;
    bool is_cut_short; /* By the caret or the watcher. Then nothing more is checked either. */
    Arena lasting;     /* Outlives a restart, and holds what `interned` does. */
    Table interned;    /* Paths and aliases, which reused items compare by address. */
    Withholdings withholdings;
};

#define CHECKER_NEW(checker, Type) ARENA_NEW((checker)->types.arena, Type)

Checker checker_create(const Foundation *foundation, CheckOptions options);

/* Prepares for another run. The clock goes on, and reused items find their paths again. */
void checker_restart(Checker *checker);
void checker_release(Checker *checker);

/* For the file that comes next. The checker must not move afterwards. */
void checker_set_dialect(Checker *checker, const Dialect *dialect);

/* Raises the limit on work by a file's share. */
void checker_allow_for(Checker *checker, const Source *source);

/* What checker_enter_item sets aside until checker_leave_item. */
typedef struct ItemFrame {
    CheckedItem *item;
    Arena *arena;
    uint32_t item_birth;
    size_t fact_count;
    uint32_t errors;
    bool is_muted;
} ItemFrame;

ItemFrame checker_enter_item(Checker *checker, const Item *item);
void checker_leave_item(Checker *checker, ItemFrame frame);

/* Whether to skip what remains, because the caller has no use for it or a limit was reached. The
 * limit is reported at `span`, once. */
bool checker_must_stop(Checker *checker, Span span);

bool checker_has_stopped(const Checker *checker);

void checker_ask_watcher(Checker *checker, const CheckedItem *item);

/* Empties the trail, after which its writes cannot be undone. */
void checker_commit_writes(Checker *checker);

/* Notes that a mistake may have hidden a declaration of the name. */
void checker_doubt(Checker *checker, const Name *name);
bool checker_doubts(const Checker *checker, const Name *name);

/* Drops the schemes from position `mark` of `open` on. */
static inline void checker_forget_open(Checker *checker, size_t mark) {
    checker->open.count = mark;
    checker->state.settled_count =
        checker->state.settled_count < mark ? checker->state.settled_count : mark;
}

/* Finds a name in scope, and notes that the current item has read it. */
static inline const Binding *checker_read(Checker *checker, uint32_t slot) {
    return reads_find(&checker->reads, checker->state.reading, &checker->scope, slot);
}

static inline Location checker_locate(const Checker *checker, Span span) {
    return (Location){&checker->state.item->item->anchor, span};
}

/* Both return NULL while the checker is muted. */
PRINTF_LIKE(4, 5)
Diagnostic *checker_report(Checker *checker, DiagnosticCode code, Span span, const char *format,
                           ...);
PRINTF_LIKE(4, 5)
Diagnostic *checker_report_at(Checker *checker, DiagnosticCode code, Location location,
                              const char *format, ...);

/* `what` is the subject of "... is an extension to Standard ML '97". */
void checker_report_extension(Checker *checker, Extension extension, Span span, const char *what);

/* What the file has asked for, or else `usual`. */
static inline Reaction checker_reaction(const Checker *checker, Concern concern, Reaction usual) {
    Reaction reaction = checker->dialect.reactions[concern];
    return reaction == REACT_AS_USUAL ? usual : reaction;
}

/* Gives NULL for REACT_IGNORE. Even as an error it hides no type. */
PRINTF_LIKE(5, 6)
Diagnostic *checker_react(Checker *checker, Reaction reaction, DiagnosticCode code, Span span,
                          const char *format, ...);

void checker_report_identities(Checker *checker, Location location);

/* Call after unifying: reports at `span` the identities of types that it took. */
static inline void checker_note_identities(Checker *checker, Span span) {
    if (checker->identities.reliance.taken) {
        checker_report_identities(checker, checker_locate(checker, span));
    }
}

static inline void checker_note_fact(Checker *checker, Fact fact) {
    if (checker->options.keeps_facts || (checker->options.keeps_names && fact.binding)) {
        VECTOR_PUSH(&checker->facts, fact);
    }
}

static inline void checker_look_for_caret(Checker *checker, const Name *name, Wanted wanted) {
    if (name == checker->options.caret.name) {
        checker->has_met_caret = true;
        checker->options.caret.notify(checker->options.caret.context, checker, wanted);
    }
}

/* Notes that two bindings must keep the same name, as a member and its specification must. */
void checker_note_link(Checker *checker, const Binding *first, const Binding *second);

/* A binding whose meaning the caller fills in. It is not yet in scope. */
Binding *checker_new_binding(Checker *checker, Namespace space, Identifier name, const void *node);

/* Brings a binding into scope, reporting it if its name has already been bound since `mark`.
 * `where` completes "`x` is bound twice in ...". */
void checker_bind_once(Checker *checker, const Binding *binding, size_t mark, const char *where);

/* Section 2.9: reports a name that may not be bound as a value, or as a constructor. */
void checker_reject_reserved(Checker *checker, Identifier name, ValueStatus status);

/* Takes what was bound since `mark` out of scope, and returns it. */
Environment *checker_capture(Checker *checker, size_t mark);

/* Pays for bringing existing bindings into scope again. Returns false if the fuel is spent. */
bool checker_afford_names(Checker *checker, size_t count);

const ModulePath *checker_extend_path(Checker *checker, const ModulePath *outer, const Name *name);

/* A printer for this point of the program. The caller releases it. */
TypePrinter checker_printer(const Checker *checker);

/* The text of a type, which lasts to the end of the Core item. */
const char *checker_show(Checker *checker, TypePrinter *printer, Type *type);

PRINTF_LIKE(2, 3) const char *checker_format(Checker *checker, const char *format, ...);

/* Moves a buffer's text to scratch memory and releases the buffer. */
const char *checker_keep_text(Checker *checker, Buffer *buffer);

/* The source text of a span of the current item, cut short if it is long. */
const char *checker_quote(Checker *checker, Span span);
