/* Reads a prenex.json, without the search for its `roots`, which stay empty. Each function returns
 * NULL if there is no such file, and the caller owns any other result. */
#pragma once

#include "server/project/configuration.h"

Configuration *configuration_file_read(Reader reader, const char *path);

/* The one in this very directory. */
Configuration *configuration_file_read_in(Reader reader, const char *directory);

/* The one beside the file `path`, or nearest above it. */
Configuration *configuration_file_read_nearest(Reader reader, const char *path);
