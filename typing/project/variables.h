/* Path variables and anchors. A value comes from the first of these that has one: a CM `bind`
 * option, prenex.json, an mlb-path-map file, MLton's defaults. What is returned lasts until loading
 * ends. */
#pragma once

#include "typing/project/loader.h"

/* Set by a `bind` option in a CM file. */
typedef struct AnchorBinding {
    const struct AnchorBinding *next;
    const char *anchor;
    const char *directory;
} AnchorBinding;

typedef struct Expansion {
    const char *path;  /* NULL if it failed. */
    const char *unset; /* The variable to blame for that, or NULL if they are circular. */
    const char *map;   /* The mlb-path-map that gave a value, or NULL. */
} Expansion;

/* Replaces a leading anchor and each `$(NAME)`, also in what replaces it. */
Expansion variables_expand(Loader *loader, const char *path);

/* Writes each `$NAME`, which MLKit allows in an ML Basis file, as `$(NAME)`. */
const char *variables_parenthesize(Loader *loader, const char *path);
