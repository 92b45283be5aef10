/* Closes the types of a value binding (the Definition, sections 4.7 and 4.8). This is the one place
 * where the discipline is consulted. */
#pragma once

#include "typing/core/checker.h"

/* A value binding whose right side has been checked. */
typedef struct Definiens {
    const ValueBinding *syntax;
    Type *type;
    size_t first_variable; /* Its variables in the checker's `defining`. */
    size_t variable_count;
    bool is_value;
    bool has_errors;
} Definiens;

/* Whether an expression is non-expansive. Its names must mean what they did when it was checked. */
bool generalize_is_value(Checker *checker, const Expression *expression);

/* Generalises over the variables made since the clock read `since`. */
void generalize_binding(Checker *checker, const Definiens *definiens, uint32_t since);
