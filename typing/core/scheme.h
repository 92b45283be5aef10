/* Making type schemes and taking their instances (the Definition, sections 4.5 and 4.8).
 * Only the generic part of a scheme is ever copied. */
#pragma once

#include "typing/core/discipline.h"
#include "typing/core/types.h"

/* Hears of each overloaded variable and flexible record in an instance. */
typedef struct InstanceListener {
    void (*notify)(void *context, Type *unsettled);
    void *context;
} InstanceListener;

/* The scheme with fresh variables. `listener` may be NULL. */
Type *scheme_instantiate(TypeStore *store, Type *scheme, const InstanceListener *listener);

/* The scheme with fresh variables that stand only for themselves. */
Type *scheme_instantiate_rigid(TypeStore *store, Type *scheme);

/* An abbreviation's definition with `arguments` for its parameters. */
Type *scheme_unfold(TypeStore *store, const TypeName *name, Type *const *arguments);

typedef struct Generalized {
    bool has_generics;
    bool has_withheld; /* Some variable that Damas and Milner would have generalised. */
    Type *rigid;       /* An explicit one among them, which rule 15 forbids; else NULL. */
} Generalized;

/* Turns `type` into a scheme in place, over the variables made since the clock read `since`. */
Generalized scheme_generalize(TypeStore *store, Type *type, uint32_t since, Generalization which);

/* The first variable in `type` that is neither settled nor generic, or NULL. Calls that share a
 * `walk` do not look at a node twice. */
Type *scheme_find_open(TypeStore *store, Type *type, uint64_t walk);
