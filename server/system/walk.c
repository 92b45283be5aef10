#include "server/system/walk.h"

#include "server/system/source_file.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static int is_visible(const struct dirent *entry) {
    return entry->d_name[0] != '.';
}

static int compare_names(const struct dirent **left, const struct dirent **right) {
    return strcmp((*left)->d_name, (*right)->d_name);
}

static bool is_skipped(const DirectoryWalk *walk, const char *path, bool is_directory) {
    return walk->skips && walk->skips(walk->context, path, is_directory);
}

/* Reading a pipe or a device that happens to have a source file's name might never end. */
static void walk_file(const char *path, const struct dirent *entry, const DirectoryWalk *walk) {
    struct stat status;
    if (entry->d_type != DT_REG && stat(path, &status)) {
        walk->visit(walk->context, path, errno);
    } else if (entry->d_type == DT_REG || S_ISREG(status.st_mode)) {
        walk->visit(walk->context, path, 0);
    }
}

/* Most file systems give each entry's type with its name, which saves asking. */
static void walk_entry(const char *path, const struct dirent *entry, const DirectoryWalk *walk) {
    struct stat status = {0};
    if (entry->d_type == DT_UNKNOWN && lstat(path, &status)) {
        walk->visit(walk->context, path, errno);
    } else if (entry->d_type == DT_DIR || S_ISDIR(status.st_mode)) {
        if (!is_skipped(walk, path, true)) {
            walk_directory(path, walk);
        }
    } else if (source_file_kind(path) != FILE_OTHER && !is_skipped(walk, path, false)) {
        walk_file(path, entry, walk);
    }
}

void walk_directory(const char *directory, const DirectoryWalk *walk) {
    struct dirent **entries;
    int count = scandir(directory, &entries, is_visible, compare_names);
    if (count < 0) {
        walk->visit(walk->context, directory, errno);
        return;
    }
    bool has_slash = directory[strlen(directory) - 1] == '/';
    for (int i = 0; i < count; i++) {
        Buffer path = {0};
        buffer_format(&path, "%s%s%s", directory, has_slash ? "" : "/", entries[i]->d_name);
        walk_entry(buffer_text(&path), entries[i], walk);
        buffer_release(&path);
        free(entries[i]);
    }
    free(entries);
}
