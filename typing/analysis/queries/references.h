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

/* Those of all the names at these places together, which another program may have shown to be one.
 */
References document_references_of(const Document *document, const Places *names);

/* Whether the name there is the user's, and can be seen outside its declaration. */
bool document_name_is_shared(const Document *document, const Source *source, size_t offset);
