/* All the places where one thing is named, following signatures to the members that meet them. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"

typedef struct Reference {
    Place place; /* Never in a built-in source. */
    bool is_declaration;
} Reference;

/* In the order of their places. The holder ends with VECTOR_RELEASE. */
typedef VECTOR(Reference) References;

References document_references(const Document *document, const Source *source, size_t offset);
