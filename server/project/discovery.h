/* Finds the project that a file belongs to. A Discovery remembers the directories and projects that
 * it has read; the caller owns it and ends with discovery_release. */
#pragma once

#include "server/project/listings.h"
#include "server/project/survey.h"

/* The most directories that one search lists, beyond those above the file. */
enum { DISCOVERY_DIRECTORY_LIMIT = 2000 };

enum { DISCOVERY_MOST_ROOTS = 4 };

/* Set the surveyor's reader, and zero the rest. Release the surveyor when a prenex.json or a file
 * that it depends on changes, and update the listings to learn of new project files. */
typedef struct Discovery {
    Surveyor surveyor;
    Listings listings;
} Discovery;

void discovery_release(Discovery *discovery);

/* The roots of the programs that contain `path`, the likeliest first, other than the file itself.
 * Paths are absolute. The caller releases the vector, and the listings own the names.
 *
 * If the nearest prenex.json has `roots`, only they count. Otherwise the candidates are the project
 * files in the directories above the file, nearest first, and then the others within `folder`. If
 * that is NULL, the enclosing repository or the directory of prenex.json stands for it. Those
 * others must not be ignored or excluded. If none contains the file, the candidates are the scripts
 * nearby, which may `use` it. A candidate that contains the file gives way to those that contain it
 * in turn. */
Paths discovery_find_roots(Discovery *discovery, const char *path, const char *folder);

/* Adds the project and source files in `directory` that a search would not skip, and if `is_deep`
 * those beneath it. */
void discovery_list_files(Discovery *discovery, const char *directory, bool is_deep, Paths *files);

/* The outermost directory that a search from within `directory` may enter, by the same rule; NULL
 * if it is in no folder or repository. The listings own it. */
const Name *discovery_find_top(Discovery *discovery, const char *directory, const char *folder);
