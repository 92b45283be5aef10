/* File paths as text, with `/` between their arcs. Nothing here looks at a file or knows the
 * working directory. The caller frees every result that is not const, and the others point into
 * `path`. */
#pragma once

#include "typing/support/arena.h"
#include "typing/support/buffer.h"

#include <stdbool.h>

bool path_is_absolute(const char *path);

/* What follows the last slash. */
const char *path_name(const char *path);

/* How many bytes come before the name, the slash included. */
size_t path_directory_length(const char *path);

/* What follows the last dot of the name, or "". The extensions of source and project files come in
 * lower case, however they were written. */
const char *path_extension(const char *path);

/* Moves `path` along the first `length` bytes of `steps`, leaving no `.`, doubled slash or needless
 * `..` in it. An empty buffer stands for the working directory. */
void path_follow(Buffer *path, const char *steps, size_t length);

/* `path` as seen from `directory`, made as tidy as by path_follow. Never empty. */
char *path_join(const char *directory, const char *path);

/* The directory that holds `path`: "." for a bare name, and "/" for "/". */
char *path_parent(const char *path);

/* Where `path` leads when it is written in the file `from`. Its directory is made tidy and its name
 * stays as written. The result lives in `arena`. */
const char *path_beside(Arena *arena, const char *from, const char *path);

/* Whether `path` is `directory` or lies beneath it. Both are absolute and tidy. */
bool path_is_within(const char *path, const char *directory);

/* For two such paths, the part of `path` below `directory`; NULL if there is none. */
const char *path_beneath(const char *path, const char *directory);

/* For two such paths, appends the way from `directory` to `path`, which may start with `../`. */
void path_append_way(Buffer *out, const char *directory, const char *path);
