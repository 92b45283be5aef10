/* A discipline says which type variables a binding generalises. It is data: the engine reads these
 * fields and never asks which discipline it has. All disciplines are static constants. */
#pragma once

#include "typing/support/buffer.h"

#include <stdbool.h>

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
    const char *title;            /* As the subject of a sentence. */
    const char *summary;          /* A few words for help texts. */
    Generalization of_values;     /* When the right side is non-expansive. */
    Generalization of_non_values; /* Otherwise. */
    Delay delay;
    /* Whether '_a is imperative and 'a applicative. If not, the underscore means nothing. */
    bool has_imperative_variables;
    /* Variables are imperative wherever they need to be, and nobody has to say so. */
    bool infers_imperatives;
} Discipline;

static inline bool discipline_is_unsound(const Discipline *discipline) {
    return discipline->of_non_values == GENERALIZE_ALL;
}

size_t discipline_count(void);
const Discipline *discipline_at(size_t index);
const Discipline *discipline_default(void);

/* Appends their names as "a, b or c". */
void discipline_write_names(Buffer *out);

/* Not for users to choose: a program is sound under damas-milner if this accepts it too. */
const Discipline *discipline_soundness_probe(void);

/* Nor this: damas-milner, but it tells which of the variables that it generalises are imperative.
 */
const Discipline *discipline_soundness_witness(void);

/* NULL for an unknown name. */
const Discipline *discipline_named(const char *name);
