/* What the file system says of a path. Owns no memory. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum FileType {
    FILE_TYPE_UNKNOWN, /* Only in a directory's entries. */
    FILE_TYPE_REGULAR,
    FILE_TYPE_DIRECTORY,
    FILE_TYPE_OTHER,
} FileType;

typedef struct FileStatus {
    FileType type;
    uint64_t device;
    uint64_t inode;
    uint64_t size;
    int64_t changed; /* In seconds since 1970. */
} FileStatus;

/* These return 0 or an errno value. Only the first follows a link at the end of the path. */
int file_status(const char *path, FileStatus *status);
int file_status_of_link(const char *path, FileStatus *status);

/* These follow links. */
bool file_exists(const char *path);
bool file_is_directory(const char *path);
bool file_is_read_only(const char *path); /* For everyone, whatever root may do. */
bool file_is_same(const char *left, const char *right);
