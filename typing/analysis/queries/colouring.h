/* What each name in a file is, where a grammar alone cannot tell. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"
#include "typing/analysis/queries/role.h"

typedef struct Colour {
    Place place;
    Role role;
    bool is_declaration;
    bool is_built_in;
} Colour;

/* In order, and none overlaps another. The holder ends with VECTOR_RELEASE. */
typedef VECTOR(Colour) Colours;

Colours document_colours(const Document *document, const Source *source, Span range);
