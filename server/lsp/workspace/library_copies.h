/* Read-only copies of the built-in libraries' interface files, which any editor can open. They are
 * in prenex/library under the user's cache directory, each in a folder named after its text, so
 * that different versions of Prenex do not disturb each other. */
#pragma once

#include "typing/support/location.h"

/* Makes the copy unless it is there already. Returns its path, which the caller frees, or NULL. */
char *library_copy_write(const Source *source);

bool library_copies_include(const char *path);
