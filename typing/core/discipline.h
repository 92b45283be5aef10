/* A discipline says which type variables a binding generalises. It is data: the engine reads these
 * fields and never asks which discipline it has. All disciplines are static constants. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum Generalization {
    GENERALIZE_NOTHING,
    GENERALIZE_APPLICATIVE,
    GENERALIZE_ALL,
} Generalization;

/* Which bindings `val x = e` of a non-value generalise fully, and run `e` at each use of `x`. */
typedef enum Delay {
    DELAY_NOTHING,
    DELAY_IN_LET,
    DELAY_IF_POLYMORPHIC, /* Inside `let` or at top level, if something is generalised. */
} Delay;

typedef struct Discipline {
    const char *name;
    const char *summary;          /* A few words for help texts. */
    Generalization of_values;     /* When the right side is non-expansive. */
    Generalization of_non_values; /* Otherwise. */
    Delay delay;
    /* Whether '_a is imperative and 'a applicative. If not, the underscore means nothing. */
    bool has_imperative_variables;
} Discipline;

size_t discipline_count(void);
const Discipline *discipline_at(size_t index);
const Discipline *discipline_default(void);

/* NULL for an unknown name. */
const Discipline *discipline_named(const char *name);
