/* Where the two types of a mismatch came from, when that is somewhere else: the use that settled a
 * variable's type, the result of a function, or its parameter. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/state.h"

typedef struct Origin {
    Place place;
    const char *label;
    bool is_expression;
} Origin;

typedef struct Origins {
    Origin items[2];
    size_t count;
} Origins;

/* For the expression at `place`, whose item must have facts. The labels live in `arena`. */
Origins origins_find(const Document *document, Place place, Arena *arena);
