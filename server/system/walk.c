#include "server/system/walk.h"

#include "server/system/source_file.h"

#include <dirent.h>
#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static int is_visible(const struct dirent *entry) {
    return entry->d_name[0] != '.';
}

static int compare_names(const struct dirent **left, const struct dirent **right) {
    return strcmp((*left)->d_name, (*right)->d_name);
}

static void walk_entry(const char *path, WalkVisitor *visit, void *context) {
    struct stat status;
    if (lstat(path, &status)) {
        visit(context, path, errno);
    } else if (S_ISDIR(status.st_mode)) {
        walk_directory(path, visit, context);
    } else if (source_file_kind(path) != FILE_OTHER) {
        /* Reading a pipe or a device that happens to have such a name might never end. */
        int error = stat(path, &status) ? errno : 0;
        if (error || S_ISREG(status.st_mode)) {
            visit(context, path, error);
        }
    }
}

void walk_directory(const char *directory, WalkVisitor *visit, void *context) {
    struct dirent **entries;
    int count = scandir(directory, &entries, is_visible, compare_names);
    if (count < 0) {
        visit(context, directory, errno);
        return;
    }
    bool has_slash = directory[strlen(directory) - 1] == '/';
    for (int i = 0; i < count; i++) {
        Buffer path = {0};
        buffer_format(&path, "%s%s%s", directory, has_slash ? "" : "/", entries[i]->d_name);
        walk_entry(buffer_text(&path), visit, context);
        buffer_release(&path);
        free(entries[i]);
    }
    free(entries);
}
