/* Finds the file near a loose one that declares a name, and the project that such a file is in. It
 * reads each file once, when a search first reaches it. The caller owns the Neighbourhood, and ends
 * with neighbourhood_release. Any thread with the stack for analysis may search. */
#pragma once

#include "server/project/discovery.h"
#include "server/system/lock.h"

/* A search goes this many directories up, down or both, and looks in at most so many. */
enum { NEIGHBOURHOOD_DISTANCE = 4, NEIGHBOURHOOD_DIRECTORIES = 300, NEIGHBOURHOOD_FILES = 1000 };

typedef struct Neighbourhood {
    Discovery *discovery; /* Borrowed. */
    Lock *lock;
    Session *session; /* Made at the first search. */
    Names names;      /* Those that are asked for or declared, and the paths of answers. */
    Table declared;   /* By the path of a file, its Declarations. */
    Table containers; /* By the path of a file, that of its project; or its own if it has none. */
    Table rings;      /* By the paths of a directory and of the folder, those to look in. */
    Arena arena;
} Neighbourhood;

void neighbourhood_init(Neighbourhood *neighbourhood, Discovery *discovery);
void neighbourhood_release(Neighbourhood *neighbourhood);

/* These return whether an earlier answer may no longer hold. */

/* Call when the text of a file has changed. */
bool neighbourhood_forget_file(Neighbourhood *neighbourhood, const char *path);

/* Call when files have come or gone, or a project has changed, and before the discovery's listings
 * are released. */
bool neighbourhood_forget_layout(Neighbourhood *neighbourhood);

/* What a document's Neighbours stand on. */
typedef struct Vicinity {
    Neighbourhood *neighbourhood;
    /* The absolute path of the directory that a search stays in. If it is NULL, the enclosing
     * repository stands for it, or else the file's own directory. */
    const char *folder;
} Vicinity;

/* They borrow `vicinity`. */
Neighbours vicinity_neighbours(Vicinity *vicinity);
