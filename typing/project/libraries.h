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

/* The path of a built-in library that this one is a slip for, or NULL. It lives in `names`. */
const char *libraries_correct(Names *names, const char *path);

/* The usual path of a library in a CM or ML Basis file, or NULL. It lives in `names`. */
const char *libraries_path_of(Names *names, BuiltIn library, bool is_for_cm);
