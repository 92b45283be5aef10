/* Finds the source and project files under a directory, in the byte order of their names.
 * Names that start with a dot are passed over. Links to files count; links to directories are not
 * followed, so there can be no loop. */
#pragma once

#include <stdbool.h>

/* `path` is lent for the call. It is such a file if `error` is 0, and otherwise something that
 * could not be searched, with `error` as the errno value. */
typedef void WalkVisitor(void *context, const char *path, int error);

typedef struct DirectoryWalk {
    WalkVisitor *visit;
    /* Whether to pass over such a file, or a directory with all that it holds. May be NULL. */
    bool (*skips)(void *context, const char *path, bool is_directory);
    void *context;
} DirectoryWalk;

/* Each path starts with `directory` as it is written. */
void walk_directory(const char *directory, const DirectoryWalk *walk);
