/* An index of the top-level declarations in a set of embedded library files, made without parsing
 * them: each starts in column 0 and binds one name, or a datatype and its constructors, as
 * docs/basis.md says.
 *
 * The catalog owns its entries until catalog_release. */
#pragma once

#include "typing/core/environment.h"
#include "typing/support/table.h"
#include "typing/support/vector.h"

#define LIBRARY(constant, needs) extern const Source constant##_INTERFACE[];
#include "typing/basis/libraries.def"
#undef LIBRARY
extern const Source BASIS_IMPLEMENTATION[];

typedef struct CatalogEntry {
    const Source *source;
    Span span;
} CatalogEntry;

typedef struct CatalogName {
    Namespace space;
    const Name *name;
} CatalogName;

typedef struct Catalog {
    Arena arena;
    Table entries[SPACE_COUNT]; /* By name. */
    VECTOR(CatalogName) names;  /* In the order of the files. */
} Catalog;

/* `sources` ends with a zeroed entry. */
Catalog catalog_create(Names *names, const Source *sources);
void catalog_release(Catalog *catalog);

/* NULL if nothing declares the name. */
const CatalogEntry *catalog_find(const Catalog *catalog, Namespace space, const Name *name);
