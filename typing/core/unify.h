/* Unification. Each function either succeeds, leaving its writes on the store's trail, or fails
 * and changes nothing. */
#pragma once

#include "typing/core/types.h"

typedef enum ConflictKind {
    CONFLICT_NONE,
    CONFLICT_DIFFERENT,  /* `expected` and `found` have different heads or labels. */
    CONFLICT_CIRCULAR,   /* The variable `expected` would have to contain itself. */
    CONFLICT_EQUALITY,   /* `found` does not admit equality. */
    CONFLICT_IMPERATIVE, /* `found` is an explicit applicative variable. */
    CONFLICT_ESCAPE,     /* `found` is a type or explicit variable that is out of scope. */
    CONFLICT_SHAPE,      /* Elsewhere this flexible record was settled as `expected`. */
} ConflictKind;

/* The innermost parts that could not be reconciled. */
typedef struct Conflict {
    ConflictKind kind;
    Type *expected;
    Type *found;
} Conflict;

Conflict unify(TypeStore *store, Type *expected, Type *found);

/* Whether they could be unified. It changes no type. */
bool unify_would_hold(TypeStore *store, Type *expected, Type *found);

/* Generic variables count as admitting equality, so this also tests a type function. */
Conflict unify_require_equality(TypeStore *store, Type *type);

Conflict unify_require_imperative(TypeStore *store, Type *type);

/* Notes on each open variable of `type` that an error has touched it. */
void unify_taint(TypeStore *store, Type *type);

/* Whether two type functions are the same (section 4.4). */
bool unify_type_functions(TypeStore *store, TypeName *left, TypeName *right);

bool type_name_admits_equality(TypeStore *store, const TypeName *name);
