/* The names in a program, each with the declaration that it stands for. Private to analysis.
 * All that a Mention points to is lent until the next analysis. */
#pragma once

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/place.h"

typedef struct Mention {
    Place place;            /* Without the qualifiers, which are mentions of their own. */
    const Binding *binding; /* NULL stands for no mention. */
    const Fact *fact;
    const CheckedItem *item;
} Mention;

/* In the order of their places. The holder ends with VECTOR_RELEASE. */
typedef VECTOR(Mention) Mentions;

/* The name under `offset`, or else the one that ends there. */
Mention mention_at(const Document *document, const Source *source, size_t offset);

Mentions mentions_in(const Document *document, Place range);

/* Those of any declaration of `name`, in all files. A file that is checked twice may give two
 * meanings to one place, so these are not sorted and may repeat. */
Mentions mentions_named(const Document *document, Namespace space, const Name *name);

bool mention_is_declaration(Mention mention);

/* Nowhere for the names that are part of the checker, such as `int` and `+`. */
static inline Place binding_place(const Binding *binding) {
    return place_of(binding_location(binding));
}

/* Equal for all the bindings that stand for one declaration, and never NULL. */
const void *binding_identity(const Binding *binding);

bool binding_is_built_in(const Binding *binding);
