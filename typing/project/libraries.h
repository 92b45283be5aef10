/* The paths by which project files ask for the libraries that come with a compiler. */
#pragma once

#include "typing/basis/library.h"

typedef struct KnownLibrary {
    const char *paths; /* Spaces separate them. */
    BuiltIn library;
    /* NULL if the path stands for the whole library. Else the one structure that it takes from it,
     * or "" if it has only what is visible anyway. */
    const char *part;
} KnownLibrary;

typedef enum Provenance {
    PROVENANCE_UNKNOWN,
    PROVENANCE_COMPILER,
    PROVENANCE_BASIS, /* It comes with a compiler too, and may replace structures of the Basis. */
} Provenance;

/* Both take a path as it is written, without `.` or `..` arcs. */

/* NULL if the library is not built in. */
const KnownLibrary *libraries_find(const char *path);
Provenance libraries_provenance(const char *path);
