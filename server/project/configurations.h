/* The nearest prenex.json of any number of files, with each directory looked in and each
 * configuration read once. It owns them all until configurations_release. */
#pragma once

#include "server/project/configuration.h"
#include "typing/support/names.h"

typedef struct NearestConfiguration {
    Configuration *configuration; /* NULL if there is none. */
    bool is_own;                  /* It is in this very directory. */
} NearestConfiguration;

typedef struct Configurations {
    Reader reader; /* Set this, and zero the rest. */
    Names directories;
    VECTOR(NearestConfiguration) nearest; /* Indexed by a directory's id. */
} Configurations;

/* Lends the one beside the file `path` or nearest above it, or NULL. The patterns of its `roots`
 * may not have been matched. */
Configuration *configurations_find_settings(Configurations *configurations, const char *path);

/* Forgets everything but the reader. */
void configurations_release(Configurations *configurations);
