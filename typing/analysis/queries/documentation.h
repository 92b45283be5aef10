/* Doc comments: the comments directly above the line that binds a name. One that starts with two
 * stars counts even after an empty line, and only such a one counts in a built-in library. */
#pragma once

#include "typing/core/environment.h"

/* The comment's text without its delimiters and margin, which the caller frees; or NULL. */
char *documentation_of(const Binding *binding);
