/* The static interface of the built-in libraries. Each top-level declaration of interface/ is
 * parsed and checked when a program first asks for its name, so start-up costs only an index. The
 * library owns every binding that it gives out, until library_destroy. */
#pragma once

#include "typing/core/checker.h"

typedef struct Library Library;

Library *library_create(Names *names);
void library_destroy(Library *library);

/* What a checker needs to stand on this library. */
const Foundation *library_foundation(const Library *library);

/* Loads everything, and returns the first fault in the interface files, or NULL. */
const Diagnostic *library_verify(Library *library);
