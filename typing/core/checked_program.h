/* A checked program as the evaluator and the elaborator see it: the tree, and a Fact for its nodes.
 * It is a view, and borrows everything from whoever ran the checker.
 *
 *   Expression            its type; for a name, the binding used, of whose scheme that is an
 *                         instance
 *   Pattern               its type; the variable that it binds, or its constructor
 *   TypeSyntax            the type that it denotes, if it is not part of a larger one
 *   ConstructorBinding    the constructor or exception declared
 *   TypeBinding           the type declared
 *
 * Types are final: the variables that a binding generalised are generic wherever they occur inside
 * it, and one that is still open could be any type. In a program with errors a fact may be missing,
 * have no binding, or have the error type. */
#pragma once

#include "typing/core/checked.h"
#include "typing/core/denotations.h"
#include "typing/core/discipline.h"
#include "typing/core/primitives.h"
#include "typing/support/table.h"

/* The type that `letcc` gives its continuation. */
typedef enum ContinuationStyle {
    CONTINUATIONS_CONT,
    CONTINUATIONS_VOID,
    CONTINUATIONS_POLYMORPHIC,
} ContinuationStyle;

typedef struct CheckedProgram {
    Names *names;
    const Primitives *primitives;
    TypeStore *types; /* For unfolding abbreviations with type_head. */
    const Discipline *discipline;
    ContinuationStyle continuations;
    bool opens_prompt;
    bool has_errors;
    const Item *items; /* The top-level declarations. */
    Table facts;       /* By node. */
    const Denotations *denotations;
} CheckedProgram;

/* A view of what a checker has found, without `has_errors` or `items`. The caller releases `facts`.
 */
CheckedProgram checked_program_of(Checker *checker);

/* NULL if nothing is known of the node. */
static inline const Fact *checked_program_fact(const CheckedProgram *program, const void *node) {
    return table_get(&program->facts, node, NULL);
}
