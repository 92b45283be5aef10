/* Paths as seen from the working directory. These go by the text, and follow no link. The caller
 * frees every result. */
#pragma once

#include <stdbool.h>

/* As tidy as path_join makes it. */
char *absolute_path(const char *path);

/* The way to an absolute path. */
char *relative_path(const char *path);

/* Whether the directory is "/". */
bool is_top_directory(const char *directory);
