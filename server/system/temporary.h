/* A temporary directory that only its user can read. */
#pragma once

/* Its absolute path, which the caller owns until temporary_destroy; NULL if it cannot be made. */
char *temporary_create(void);

/* Deletes it with its files. */
void temporary_destroy(char *directory);

/* Writes or replaces a file, whose `name` has no slash. Returns its path, which the caller frees,
 * or NULL on failure. */
char *temporary_write(const char *directory, const char *name, const char *text);
