/* An index of the top-level declarations in a set of embedded library files, made without parsing
 * them: each starts in column 0 and binds one name, as docs/basis.md says.
 *
 * The catalog owns its entries until catalog_release. */
#pragma once

#include "typing/core/environment.h"
#include "typing/support/table.h"

extern const Source BASIS_INTERFACE[];
extern const Source BASIS_IMPLEMENTATION[];

typedef struct CatalogEntry {
    const Source *source;
    Span span;
    bool is_exception;
} CatalogEntry;

typedef struct Catalog {
    Arena arena;
    Table entries[SPACE_COUNT]; /* By name. */
} Catalog;

/* `sources` ends with a zeroed entry. */
Catalog catalog_create(Names *names, const Source *sources);
void catalog_release(Catalog *catalog);

/* NULL if nothing declares the name. */
const CatalogEntry *catalog_find(const Catalog *catalog, Namespace space, const Name *name);
