/* Reads files for tests. A file that cannot be read, or a pattern that matches none, fails the
 * test. */
#pragma once

#include <stddef.h>

/* The caller frees the text. */
char *read_file(const char *path);

/* The rest take and give paths from the root of the repository. */
char *read_repository_file(const char *path);

/* The paths that match a glob pattern. The list ends with NULL, and the caller frees it and them.
 */
char **list_repository_files(const char *pattern);

/* Lends `visit` each file that matches, and returns how many there were. */
size_t visit_repository_files(const char *pattern,
                              void (*visit)(const char *path, const char *text));
