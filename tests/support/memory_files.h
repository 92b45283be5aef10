/* Files that are only strings. A zeroed MemoryFiles has none. It owns its paths and texts until
 * memory_files_release. */
#pragma once

#include "typing/support/reader.h"
#include "typing/support/vector.h"

typedef struct MemoryFile {
    char *path;
    Buffer text;
} MemoryFile;

typedef VECTOR(MemoryFile) MemoryFiles;

/* Adds the file, or replaces its text. */
void memory_files_write(MemoryFiles *files, const char *path, const char *text);

void memory_files_delete(MemoryFiles *files, const char *path);

/* `files` must stay where it is while the reader is in use. */
Reader memory_files_reader(MemoryFiles *files);

void memory_files_release(MemoryFiles *files);
