/* File names. The caller frees every result that is not const. */
#pragma once

#include <stdbool.h>

/* `path` as seen from `directory`, with no `.`, doubled slash or needless `..` left in it. This and
 * the next two go by the text alone. */
char *path_join(const char *directory, const char *path);

/* The directory that holds `path`: "." for a bare name, and "/" for "/". */
char *path_parent(const char *path);
char *path_absolute(const char *path);

/* As path_join and path_absolute, but a `..` after a link leaves the link's target, as it does for
 * the system. Other links stay in the path. */
char *path_resolve(const char *directory, const char *path);
char *path_resolve_absolute(const char *path);

/* The one name of a file that links give several. A file need not exist to have one. */
char *path_identity(const char *path);

/* An absolute path as seen from the working directory, by the text alone. */
char *path_relative(const char *path);

/* What follows the last slash. */
const char *path_name(const char *path);

/* Whether `path` is `directory` or lies beneath it. Both are as path_absolute gives them. */
bool path_is_within(const char *path, const char *directory);

/* For two such paths, the part of `path` below `directory`; NULL if there is none. */
const char *path_beneath(const char *path, const char *directory);

/* Whether the directory is "/", going by the text and the working directory. */
bool path_is_top(const char *directory);

/* These ask the disk, and follow links. */
bool path_exists(const char *path);
bool path_is_directory(const char *path);
bool path_is_same_file(const char *left, const char *right);
