/* Says which paths a search passes over: those that a .gitignore ignores, and those that the
 * nearest prenex.json excludes. It reads the rules of each directory once and does not notice later
 * changes. The caller owns the Skipper, which belongs to one thread, and ends with skipper_release.
 */
#pragma once

#include "server/project/configurations.h"
#include "typing/support/table.h"

typedef struct Skipper {
    Configurations configurations; /* Set its reader, and zero the rest. */
    Arena arena;
    Names paths;
    Table rules; /* From (where a search starts, a directory) to the rules in force there. */
} Skipper;

/* The pattern by which a search that starts in the directory `start` skips `path`, or a directory
 * on the way to it; NULL if there is none. It lasts until the release.
 *
 * Either path may be relative or absolute, but they must go through the same links. `start` itself
 * is never skipped, and neither is a path outside it. */
const PathPattern *skipper_find(Skipper *skipper, const char *start, const char *path,
                                bool is_directory);

/* Forgets every rule. The skipper may be used again. */
void skipper_release(Skipper *skipper);
