/* Gives a prenex.json whole: read, and with its `roots` searched for. Each function returns NULL if
 * there is no such file. */
#pragma once

#include "server/project/configurations.h"

/* The caller owns the results of these two. The first gives the one beside the file `path` or
 * nearest above it. */
Configuration *configuration_find(Reader reader, const char *path);
Configuration *configuration_load(Reader reader, const char *path);

/* Lends what configuration_find would give. */
const Configuration *configurations_find(Configurations *configurations, const char *path);
