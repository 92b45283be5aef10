/* Doc comments: a comment that starts with two stars, directly above the line that binds a name. */
#pragma once

#include "typing/core/environment.h"

/* The comment's text without its delimiters and margin, which the caller frees; or NULL. */
char *documentation_of(const Binding *binding);
