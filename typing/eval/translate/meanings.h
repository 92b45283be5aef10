/* What names stand for at run time. All of it lives in the translator's arena. */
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
    MEANING_MISSING, /* The checker knows it, but there is no code for it. */
} MeaningKind;

typedef struct Meaning {
    MeaningKind kind;
    bool has_argument; /* Of an exception. */
    uint32_t constructor;
    Variable *variable;
    union {
        const Worker *worker;
        const Operator *built_in;
    };
} Meaning;

/* A value or a functor; or else a structure or datatype, which is only the key to its members. */
typedef struct Definition {
    Meaning meaning;
    const struct Template *functor;
} Definition;

extern const Definition MISSING_DEFINITION;
