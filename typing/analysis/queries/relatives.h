/* The declarations that must keep one name: a member, its specification, the other members that
 * meet that specification, and so on; or the variables of an or-pattern. Private to analysis.
 * The bindings are lent until the next analysis. */
#pragma once

#include "typing/analysis/queries/mentions.h"

/* A Link, and the item whose check made it. */
typedef struct Tie {
    const Binding *member;
    const Binding *specification;
    const Item *item;
} Tie;

/* Its holder ends with VECTOR_RELEASE. */
typedef VECTOR(Tie) Ties;

/* Those between any two declarations of the binding's name. */
Ties ties_named_like(const Document *document, const Binding *binding);

/* Its holder ends with relatives_release. */
typedef struct Relatives {
    VECTOR(const Binding *) bindings; /* One for each declaration, the nearest first. */
    Table identities;
} Relatives;

/* The first of them is `binding` itself. */
Relatives relatives_of(const Document *document, const Binding *binding);
bool relatives_include(const Relatives *relatives, const Binding *binding);
void relatives_release(Relatives *relatives);

/* The doc comment of a binding, or else that of its specification or its only implementation. The
 * caller frees it. May be NULL. */
char *relatives_documentation(const Document *document, const Binding *binding);

/* The one member that meets a specification. NULL if there are several, or none. */
const Binding *ties_only_member(const Ties *ties, const Binding *specification);
