/* A project as a sequence of steps, in the order of their effects. ML Basis and CM files both come
 * down to this, so the passes over a program know neither. A plan lives in its own arena. */
#pragma once

#include "typing/basis/library.h"
#include "typing/syntax/dialect.h"

/* One occurrence of a source file. A file that is listed twice is two members. */
typedef struct Member {
    const Source *source;
    Location mention;        /* Where the project lists it. */
    unsigned extensions;     /* A set of those that it may use. */
    bool hides_inexhaustive; /* An annotation turns these warnings off. */
    bool hides_redundant;
    bool has_own_fixities; /* It starts from the standard ones, and its own stay in it. */
    /* Nothing that the root CM file exports needs it, so SML/NJ neither checks nor runs it. */
    bool is_unused;
    /* The parse that ordering a CM group needed, else NULL. */
    const struct Program *program;
} Member;

/* `name = original`, for a structure, signature or functor. */
typedef struct Alias {
    const struct Alias *next;
    Namespace space;
    const Name *name;
    const Name *original;
    Location location; /* Of `original`, which is reported there if it is unbound. */
} Alias;

typedef enum StepKind {
    STEP_SOURCE,  /* Binds what `member` declares. */
    STEP_LOCAL,   /* Binds what `body` does, which sees what `hidden` binds. */
    STEP_CAPTURE, /* Binds nothing, but keeps what `body` binds under the number `basis`. */
    STEP_OPEN,    /* Binds what was kept under `basis`. */
    STEP_ALIAS,   /* Binds all of `aliases` at once. */
    STEP_LIBRARY, /* Binds what `library` has. */
    STEP_UNKNOWN, /* Something is missing here, and any name may have come from it. */
} StepKind;

typedef struct Step {
    StepKind kind;
    const struct Step *next;
    const Member *member;
    const struct Step *hidden;
    const struct Step *body;
    uint32_t basis;
    bool is_isolated; /* A capture whose body sees nothing of what surrounds it. */
    const Alias *aliases;
    BuiltIn library;
    Location location; /* Where the project asks for the library. */
} Step;

typedef struct Plan {
    Arena arena;
    const Step *steps;
    uint32_t basis_count;
    DiagnosticList diagnostics; /* About the project's own files. */
} Plan;
