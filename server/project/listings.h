/* The project files and subdirectories of directories, each read once and then kept up to date. A
 * zeroed Listings is an empty one. It owns every Listing until listings_release. */
#pragma once

#include "server/system/stamp.h"
#include "typing/support/names.h"
#include "typing/support/vector.h"

typedef VECTOR(const Name *) Paths;

/* Hidden projects and directories are left out, and so are links to directories. */
typedef struct Listing {
    const Name *path;
    Stamp stamp;
    Paths projects;    /* The likeliest to be the main one first. */
    Paths directories; /* Read these two with listings_enter. */
    Paths sources;
    Paths rule_files; /* Bare names: a .gitignore or prenex.json, which changes a search. */
    bool is_entered;  /* If not, only its projects and rule files matter. */
} Listing;

typedef struct Listings {
    Names paths;
    VECTOR(Listing *) by_path; /* Indexed by a path's id; NULL where it has not been listed. */
    bool have_sources_changed; /* An update sets it, and the holder clears it. */
} Listings;

void listings_release(Listings *listings);

/* A directory that cannot be read is empty. */
const Listing *listings_get(Listings *listings, const char *directory);

/* The same, for a search that goes on to its sources or subdirectories. */
const Listing *listings_enter(Listings *listings, const char *directory);

/* Reads again those that the disk has changed. Returns whether any listing now differs in
 * more than its sources. */
bool listings_update(Listings *listings);
