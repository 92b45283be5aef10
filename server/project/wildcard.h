/* Matches a path against the wildcards of a .gitignore: `*`, `?`, `[...]`, `\` and an arc that is
 * `**`. As in git, they work on bytes, and only `**` matches a slash. Time is at worst the product
 * of the two lengths. Owns no memory. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Whether the pattern matches all `length` bytes of `path`. A malformed one matches nothing. */
bool wildcard_matches(const char *pattern, const char *path, size_t length);

/* What makes the pattern malformed, as a phrase; NULL if nothing does. */
const char *wildcard_fault(const char *pattern);
