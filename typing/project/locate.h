/* Finds what a path in a project file stands for: expands its variables or its anchor, and knows
 * the paths of the built-in libraries. What it returns lasts until loading ends. */
#pragma once

#include "typing/project/scanner.h"

/* Set by a `bind` option in a CM file. It wins over a path variable of the same name. */
typedef struct AnchorBinding {
    const struct AnchorBinding *next;
    const char *anchor;
    const char *directory;
} AnchorBinding;

typedef struct KnownLibrary {
    const char *path;
    BuiltIn library;
    /* NULL if the path stands for the whole library. Else the one structure that it takes from it,
     * or "" if it has only what is visible anyway. */
    const char *part;
} KnownLibrary;

/* At most one is not NULL. */
typedef struct Located {
    const Source *source;
    const KnownLibrary *known;
} Located;

/* Reports a path that leads nowhere. */
Located locate(Loader *loader, Word path);

/* The file, or else NULL without a diagnostic. */
const Source *locate_quietly(Loader *loader, Word path);

/* The built-in library that the path would stand for if it led to no file, or NULL. */
const KnownLibrary *locate_known(Loader *loader, Word word);

/* Where the path leads, whether or not anything is there; NULL if it has an unset variable. */
const char *locate_path(Loader *loader, Word path);

void add_known_library(Loader *loader, Steps *steps, const KnownLibrary *known, Location mention);
