/* What names stand for at run time. A dictionary never changes: adding to it gives a new one that
 * shares the old, so a functor keeps the scope of its declaration at no cost. Scopes, structures
 * and signatures are all dictionaries, and NULL is the empty one. They live in the given arena. */
#pragma once

#include "typing/eval/emit/term.h"
#include "typing/eval/translate.h"

/* A curried function's twin, which takes all the arguments at once. */
typedef struct Worker {
    Variable *variable;
    uint32_t arity;
    uint32_t spreads[]; /* For each argument, the length of the tuple to take apart, or 0. */
} Worker;

/* A function that the machine performs itself. */
typedef struct Operator {
    const char *name;
    Opcode opcode;
    uint8_t arity;
    bool is_swapped;
    bool is_negated;
    Immediate k;
} Operator;

typedef enum MeaningKind {
    MEANING_VARIABLE,
    MEANING_DELAYED, /* The variable holds a function that computes the value. */
    MEANING_CONSTRUCTOR,
    MEANING_EXCEPTION, /* The variable holds its name. */
    MEANING_REF,
    MEANING_OPERATOR,
    MEANING_NOT,
    MEANING_MISSING, /* The library declares it but does not implement it. */
} MeaningKind;

typedef struct Meaning {
    MeaningKind kind;
    bool is_constructor; /* Its status in patterns, which a signature can take away. */
    bool has_argument;   /* Of an exception. */
    uint32_t constructor;
    Variable *variable;
    union {
        const Worker *worker;
        const Operator *built_in;
    };
} Meaning;

typedef struct Definition {
    Namespace space;
    const Name *name;
    union {
        struct {
            Meaning meaning;
            const Pattern *pattern; /* Where a variable was bound, or NULL. */
        };
        struct {
            const Dictionary *members; /* Of a structure or signature; a type's constructors. */
            bool is_datatype;          /* In a signature: it brings its constructors along. */
        };
        const struct Template *functor;
    };
} Definition;

const Dictionary *dictionary_add(Arena *arena, const Dictionary *dictionary,
                                 const Definition *definition);

/* NULL if there is none. */
const Definition *dictionary_find(const Dictionary *dictionary, Namespace space, const Name *name);

typedef struct Definitions {
    const Definition **items;
    size_t count;
} Definitions;

/* What was added since it was `earlier` and is not shadowed, oldest first. */
Definitions dictionary_since(Arena *arena, const Dictionary *dictionary, const Dictionary *earlier);

const Dictionary *dictionary_add_all(Arena *arena, const Dictionary *dictionary,
                                     Definitions definitions);
