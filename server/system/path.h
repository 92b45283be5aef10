/* File names. The caller frees every result that is not const. */
#pragma once

#include <stdbool.h>

/* `path` as seen from `directory`, with no `.`, doubled slash or needless `..` left in it. This and
 * the next two go by the text alone. */
char *path_join(const char *directory, const char *path);

/* The directory that holds `path`: "." for a bare name, and "/" for "/". */
char *path_parent(const char *path);
char *path_absolute(const char *path);

/* The one name of a file that links give several. A file need not exist to have one. */
char *path_identity(const char *path);

/* What follows the last slash. */
const char *path_name(const char *path);

/* Whether `path` is `directory` or lies beneath it. Both are as path_absolute gives them. */
bool path_is_within(const char *path, const char *directory);
