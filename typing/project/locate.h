/* Finds what a path in a project file stands for: a file, a built-in library, or a library of an
 * installed MLton. What it returns lasts until loading ends. */
#pragma once

#include "typing/project/libraries.h"
#include "typing/project/scanner.h"

/* At most one of the pointers is not NULL. */
typedef struct Located {
    const Source *source;
    const KnownLibrary *known;
    bool is_installed;     /* The source is part of a compiler. */
    bool may_extend_basis; /* Nothing was found, and it might have replaced standard structures. */
} Located;

/* Reports a path that leads nowhere; for a library, once in the whole project. */
Located locate(Loader *loader, Word path);

/* The file, or else NULL without a diagnostic. */
const Source *locate_quietly(Loader *loader, Word path);

/* The built-in library that the path would stand for if it led to no file, or NULL. */
const KnownLibrary *locate_known(Loader *loader, Word word);

/* Where the path leads, whether or not anything is there; NULL if it has an unset variable. */
const char *locate_path(Loader *loader, Word path);

/* Notes that the program imports the library, which may keep it from running. */
void locate_note_library(Loader *loader, const KnownLibrary *known, Location mention);

/* The same, with the steps that import it. */
void add_known_library(Loader *loader, Steps *steps, const KnownLibrary *known, Location mention);
