/* A project as a sequence of steps, in the order of their effects. ML Basis and CM files both come
 * down to this, so the passes over a program know neither. A plan lives in its own arena. */
#pragma once

#include "typing/project/compiler.h"

/* One occurrence of a source file. A file that is listed twice is two members. */
typedef struct Member {
    const Source *source;
    Location mention; /* Where the project lists it. */
    const Compiler *compiler;
    Dialect dialect;
    bool is_in_group; /* Of a CM file. */
    bool is_loose;    /* No project lists it, so it has phrases, and sees what a lone file does. */
    bool is_quiet; /* It is read for the sake of others, and its own mistakes are not reported. */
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
    STEP_SOURCE,        /* Binds what `member` declares. */
    STEP_LOCAL,         /* Binds what `body` does, which sees what `hidden` binds. */
    STEP_CAPTURE,       /* Binds nothing, but keeps what `body` binds under the number `basis`. */
    STEP_OPEN,          /* Binds what was kept under `basis`. */
    STEP_ALIAS,         /* Binds all of `aliases` at once. */
    STEP_LIBRARY,       /* Binds what `library` has. */
    STEP_UNKNOWN,       /* Something is missing here, and any name may have come from it. */
    STEP_UNKNOWN_BASIS, /* What is missing may have added to the Basis Library's structures. */
    STEP_VIEW, /* Binds nothing, but keeps all that is in scope under the number `basis`. */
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
} Step;

/* A path in a project file, and the file that it leads to. */
typedef struct Listed {
    const struct Listed *next;
    Location mention;
    const Source *source;
} Listed;

typedef struct Plan {
    Arena arena;
    const Step *steps;
    const Listed *listed; /* The last first. Some may repeat. */
    uint32_t basis_count;
    bool builds_basis;          /* From MLton's `_prim`, so it starts with no infix identifiers. */
    DiagnosticList diagnostics; /* About the project's own files. */
    /* Why the program cannot be run even if it has no errors; or NULL. It is in no list. */
    Diagnostic *obstacle;
} Plan;
