/* The Reader of the real file system. It has no state, so any thread may use it. */
#pragma once

#include "typing/support/reader.h"

/* Reads only regular files: a project that names a pipe or a device must not hang the checker. */
Reader disk_reader(void);

/* Its two functions, for a Reader that falls back on the disk. They ignore `context`. */
int disk_read(void *context, const char *path, Buffer *text);
char *disk_identify(void *context, const char *path);
