/* Document URIs. Clients differ in which characters they escape, so a URI is sent back as it came
 * and compared by what it means. */
#pragma once

#include <stdbool.h>

/* Whether two URIs differ at most in their escapes. */
bool uri_equivalent(const char *left, const char *right);

/* The path that a `file:` URI names on this machine, which the caller frees. NULL for any other
 * URI, such as an `untitled:` buffer, or if memory ran out. */
char *uri_to_path(const char *uri);

/* The `file:` URI of an absolute path, which the caller frees. NULL if memory ran out. */
char *uri_from_path(const char *path);
