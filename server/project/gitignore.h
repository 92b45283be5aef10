/* What git would ignore, read from its files without running it. Directories are given by their
 * identities, since git knows a tree by its real paths. Everything lives in the caller's arena. */
#pragma once

#include "server/project/path_patterns.h"
#include "typing/support/reader.h"

/* The patterns in force in a directory. NULL is none. */
typedef struct Gitignore Gitignore;

/* For the directory where a search starts: its own patterns, and if it is in a repository, those
 * above it up to the top. */
const Gitignore *gitignore_start(Arena *arena, Reader reader, const char *directory);

/* For a directory whose parent has `outer`. A repository within another starts afresh. */
const Gitignore *gitignore_enter(Arena *arena, Reader reader, const Gitignore *outer,
                                 const char *directory);

/* The pattern that ignores this entry of the directory, given by its whole path; or NULL. */
const PathPattern *gitignore_find(const Gitignore *gitignore, const char *path, bool is_directory);

/* Whether a file of this name may be among those that are read. */
bool gitignore_is_named(const char *path);
