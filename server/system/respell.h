/* Finds files whose names were written on a system that ignores letter case or separates with `\`.
 * Only ASCII letters count as having case. The caller frees every result. */
#pragma once

/* The spelling under which `path` exists, with other letter case in any arcs or with `/` for `\`.
 * NULL if there is none, or if `path` itself exists. */
char *respell_path(const char *path);

/* The same for the last arc alone, of a path that is known not to exist. It is cheap enough to try
 * in every directory above a file: of a very large directory it reads only the start, and then
 * tries the name with its first letter, its stem or its extension in capitals. */
char *respell_name(const char *path);
