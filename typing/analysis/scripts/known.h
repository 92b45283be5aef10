/* What can be known of a value without running the program. All lives in the script's arena.
 * Private to this folder. */
#pragma once

#include "typing/analysis/scripts/script.h"
#include "typing/project/declared.h"

typedef enum KnownKind {
    KNOWN_NOTHING,
    KNOWN_TRUE,
    KNOWN_STRING,
    KNOWN_LIST,
    KNOWN_TUPLE,
    KNOWN_FUNCTION,
    KNOWN_BUILT_IN,
} KnownKind;

typedef struct Known Known;

typedef struct KnownVariable {
    const struct KnownVariable *next;
    const Name *name;
    const Known *value;
} KnownVariable;

/* The place in the program where an expression stands. */
typedef struct Surroundings {
    const Item *item;
    size_t horizon;                 /* It sees the top-level items before this position, */
    const KnownVariable *variables; /* and these in front of them. */
} Surroundings;

struct Known {
    KnownKind kind;
    ScriptPath string;
    Location literal; /* Where the string is written out, if it is. */
    /* Of a list or a tuple; of a function, the curried arguments so far. */
    const Known **parts;
    size_t count;
    const Expression *expression; /* A function's `fn`, or the name of a built-in. */
    Surroundings *surroundings;   /* Of a function. */
    const struct BuiltInFunction *built_in;
};

extern const Known UNKNOWN_VALUE;

typedef struct BuiltInFunction {
    const char *names; /* Spaces separate them. */
    uint32_t arity;
    bool loads; /* It, or what follows it, brings in files. */
    const Known *(*apply)(Script *script, const Known *call);
} BuiltInFunction;

struct Script {
    Arena arena;
    Names *names;
    ScriptOptions options;
    VECTOR(const Item *) items; /* At top level, so far, across files. */
    Table declared;             /* By item, its Variables, once they have been wanted. */
    Table loaders;              /* The names of the program's own functions that load. */
    Table active;               /* The `fn`s being evaluated. */
    ScriptPath directory;
    ScriptResult *result; /* NULL while an earlier item is evaluated for its bindings. */
    Location call;        /* The outermost application in the item being run. */
    unsigned conditions;  /* Around what is being evaluated, that may not hold. */
    unsigned handlers;
    unsigned depth;
    size_t fuel;
};

Known *known_create(Script *script, Known known);
const Known *known_apply(Script *script, const Known *function, const Known *argument);

/* Adds the variables of a Core declaration. */
void known_declare(Script *script, Surroundings *at, const Declaration *declaration);

typedef enum Matches { MATCHES_NEVER, MATCHES_PERHAPS, MATCHES_ALWAYS } Matches;

static inline Matches matches_least(Matches left, Matches right) {
    return left < right ? left : right;
}

/* Where variables are being bound. */
typedef struct Binder {
    Script *script;
    Surroundings *at;
} Binder;

void known_bind(Binder binder, const Name *name, const Known *value);

/* A NameVisitor's function, whose context is a Binder. */
void known_bind_nothing(void *binder, Namespace space, const Name *name);
Matches known_match(Binder binder, const Pattern *pattern, const Known *value);

/* NULL if the name is none of those that matter to loading. */
const BuiltInFunction *built_in_named(const Script *script, const char *name);
