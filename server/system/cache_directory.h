/* Where the user's programs keep what they can make again. */
#pragma once

/* The absolute path of `name` in that directory, which the caller frees; NULL if the user has no
 * such directory. It need not exist. */
char *cache_directory(const char *name);
