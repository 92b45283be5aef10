/* The static interface of the built-in libraries. Each top-level declaration is
 * parsed and checked when a program first asks for its name, so start-up costs only an index. The
 * library owns every binding that it gives out, until library_destroy. */
#pragma once

#include "typing/basis/catalog.h"
#include "typing/core/checker.h"

typedef struct Library Library;

typedef enum BuiltIn {
#define LIBRARY(constant, needs) BUILT_IN_##constant,
#include "typing/basis/libraries.def"
#undef LIBRARY
    BUILT_IN_COUNT
} BuiltIn;

/* Sets of libraries are made of these. */
#define LIBRARY_BIT(constant) (1U << BUILT_IN_##constant)

Library *library_create(Names *names);
void library_destroy(Library *library);

/* What a checker needs to stand on the Basis Library. */
const Foundation *library_foundation(const Library *library);

/* NULL if that library has no such name. */
const Binding *library_find(Library *library, BuiltIn which, Namespace space, const Name *name);

/* The same in a set of libraries. */
const Binding *library_find_among(Library *library, unsigned set, Namespace space,
                                  const Name *name);

/* What a library of the set has in place of this structure of the Basis Library, or NULL. */
const Environment *library_extend(Library *library, unsigned set, const Environment *structure);

/* What the library declares at top level, but not the checker's own primitives. */
const Catalog *library_catalog(Library *library, BuiltIn which);
const CatalogName *library_exports(Library *library, BuiltIn which, size_t *count);

/* Loads everything, and visits each fault in the interface files. */
void library_verify(Library *library, void (*visit)(const Diagnostic *fault));
