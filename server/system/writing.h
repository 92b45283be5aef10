/* Writing whole files. Each function returns whether it could. Owns no memory. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Makes or replaces a file. */
bool write_file(const char *path, const char *bytes, size_t length);

/* Makes or replaces a read-only file, which appears whole or not at all, since another process may
 * be reading it. `path` is absolute, and the directories that it lacks are made private. */
bool write_shared_file(const char *path, const char *bytes, size_t length);

/* Replaces the file that a path leads to, whole or not at all, and keeps its permissions. */
bool write_file_anew(const char *path, const char *bytes, size_t length);
