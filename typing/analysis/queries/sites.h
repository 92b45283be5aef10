/* The places where a type is inferred and could be written: the variables of a `val`, and the
 * parameters and result of a function's first clause. Private to analysis. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/state.h"

typedef struct Site {
    Place place;   /* The variable; or for a result, the empty place after the parameters. */
    Span name;     /* Of the variable, or of the function whose result it is. */
    Span function; /* The name of the `fun` that it is part of; else empty. */
    bool needs_brackets;
    bool is_obvious; /* It is bound to a constant. */
    const Item *item;
    char *type;
} Site;

/* Those of the items that touch the range, in order. The holder ends with sites_release. */
typedef VECTOR(Site) Sites;

Sites sites_in(const Document *document, Place range);
void sites_release(Sites *sites);
