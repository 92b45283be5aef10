/* The entries of a directory, in no particular order and without `.` and `..`. Owns no memory. */
#pragma once

#include "server/system/file_status.h"

/* `name` is lent for the call. Links are not followed, and some file systems leave every type
 * unknown. Returns whether to go on. */
typedef bool EntryVisitor(void *context, const char *name, FileType type);

/* Returns 0, or an errno value if the directory cannot be opened. */
int directory_visit(const char *path, EntryVisitor *visit, void *context);
