/* Finds the source and project files under a directory, in the byte order of their names.
 * Names that start with a dot are passed over. Links to files count; links to directories are not
 * followed, so there can be no loop. */
#pragma once

/* `path` is lent for the call. It is such a file if `error` is 0, and otherwise something that
 * could not be searched, with `error` as the errno value. */
typedef void WalkVisitor(void *context, const char *path, int error);

void walk_directory(const char *directory, WalkVisitor *visit, void *context);
