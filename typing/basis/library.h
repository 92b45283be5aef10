/* The static interface of the built-in libraries. Each top-level declaration is
 * parsed and checked when a program first asks for its name, so start-up costs only an index. The
 * library owns every binding that it gives out, until library_destroy. */
#pragma once

#include "typing/core/checker.h"

typedef struct Library Library;

typedef enum BuiltIn {
    BUILT_IN_BASIS,       /* With SMLofNJ, Unsafe and MLton. Visible even if never imported. */
    BUILT_IN_SMLNJ_BASIS, /* What SML/NJ adds to it, for the members of CM files. */
    BUILT_IN_SMLNJ_LIB,
    BUILT_IN_ML_YACC,
    BUILT_IN_COUNT
} BuiltIn;

/* A name that a built-in library declares at top level. */
typedef struct Export {
    BuiltIn library;
    Namespace space;
    const Name *name;
} Export;

Library *library_create(Names *names);
void library_destroy(Library *library);

/* What a checker needs to stand on the Basis Library. */
const Foundation *library_foundation(const Library *library);

/* NULL if that library has no such name. */
const Binding *library_find(Library *library, BuiltIn which, Namespace space, const Name *name);

/* Those of `which` and perhaps of others, but not the checker's own primitives. Lent until the
 * next call on the library. */
const Export *library_exports(Library *library, BuiltIn which, size_t *count);

/* Loads everything, and returns the first fault in the interface files, or NULL. */
const Diagnostic *library_verify(Library *library);
