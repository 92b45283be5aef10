#include "server/system/walk.h"

#include "server/system/directory.h"
#include "server/system/source_file.h"
#include "typing/support/vector.h"

#include <string.h>

typedef struct WalkedEntry {
    char *path;
    FileType type;
} WalkedEntry;

typedef struct WalkedDirectory {
    const char *path;
    VECTOR(WalkedEntry) entries;
} WalkedDirectory;

static bool add_if_visible(void *context, const char *name, FileType type) {
    WalkedDirectory *directory = context;
    if (*name != '.') {
        bool has_slash = directory->path[strlen(directory->path) - 1] == '/';
        Buffer path = {0};
        buffer_format(&path, "%s%s%s", directory->path, has_slash ? "" : "/", name);
        VECTOR_PUSH(&directory->entries, (WalkedEntry){buffer_take(&path), type});
    }
    return true;
}

static int compare_entries(const void *left, const void *right) {
    return strcmp(((const WalkedEntry *)left)->path, ((const WalkedEntry *)right)->path);
}

static bool is_skipped(const DirectoryWalk *walk, const char *path, bool is_directory) {
    return walk->skips && walk->skips(walk->context, path, is_directory);
}

/* Reading a pipe or a device that happens to have a source file's name might never end. */
static void walk_file(const char *path, FileStatus status, const DirectoryWalk *walk) {
    int error = status.type == FILE_TYPE_REGULAR ? 0 : file_status(path, &status);
    if (error || status.type == FILE_TYPE_REGULAR) {
        walk->visit(walk->context, path, error);
    }
}

/* Most file systems give each entry's type with its name, which saves asking. */
static void walk_entry(const char *path, FileType type, const DirectoryWalk *walk) {
    FileStatus status = {.type = type};
    int error = type == FILE_TYPE_UNKNOWN ? file_status_of_link(path, &status) : 0;
    if (error) {
        walk->visit(walk->context, path, error);
    } else if (status.type == FILE_TYPE_DIRECTORY) {
        if (!is_skipped(walk, path, true)) {
            walk_directory(path, walk);
        }
    } else if (source_file_kind(path) != FILE_OTHER && !is_skipped(walk, path, false)) {
        walk_file(path, status, walk);
    }
}

void walk_directory(const char *directory, const DirectoryWalk *walk) {
    WalkedDirectory walked = {.path = directory};
    int error = directory_visit(directory, add_if_visible, &walked);
    if (error) {
        walk->visit(walk->context, directory, error);
    }
    WalkedEntry *entries = walked.entries.items;
    if (walked.entries.count) {
        qsort(entries, walked.entries.count, sizeof *entries, compare_entries);
    }
    for (size_t i = 0; i < walked.entries.count; i++) {
        walk_entry(entries[i].path, entries[i].type, walk);
        free(entries[i].path);
    }
    VECTOR_RELEASE(&walked.entries);
}
