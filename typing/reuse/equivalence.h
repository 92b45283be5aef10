/* Tells whether checking an item again has changed what it binds. What the item made itself is
 * compared by structure, and what it took from other items by address. */
#pragma once

#include "typing/core/environment.h"

typedef struct Exports {
    const Binding *const *bindings; /* In the order bound; see ScopeEntry for NULL. */
    size_t count;
    const Arena *arena; /* Holds what the item made. */
} Exports;

/* If no later item could tell the two apart, gives `old` the locations of `fresh`, so that it can
 * go on standing for the item, and returns true. */
bool equivalence_adopt(Exports old, Exports fresh);
