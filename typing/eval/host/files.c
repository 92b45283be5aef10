#include "typing/eval/host/host.h"

#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static HostFileKind kind_of(mode_t mode) {
    switch (mode & S_IFMT) {
    case S_IFREG:
        return HOST_FILE;
    case S_IFDIR:
        return HOST_DIRECTORY;
    case S_IFLNK:
        return HOST_LINK;
    case S_IFIFO:
        return HOST_PIPE;
    case S_IFSOCK:
        return HOST_SOCKET;
    default:
        return HOST_DEVICE;
    }
}

static HostStatus status_of(const struct stat *found) {
#ifdef __APPLE__
    struct timespec modified = found->st_mtimespec;
#else
    struct timespec modified = found->st_mtim;
#endif
    return (HostStatus){
        .kind = kind_of(found->st_mode),
        .size = found->st_size,
        .modified = {modified.tv_sec, modified.tv_nsec},
        .device = found->st_dev,
        .inode = found->st_ino,
    };
}

int host_status(const char *path, bool follows_link, HostStatus *status) {
    struct stat found;
    if ((follows_link ? stat : lstat)(path, &found)) {
        return -1;
    }
    *status = status_of(&found);
    return 0;
}

int host_descriptor_status(int descriptor, HostStatus *status) {
    struct stat found;
    if (fstat(descriptor, &found)) {
        return -1;
    }
    *status = status_of(&found);
    if (S_ISCHR(found.st_mode) && isatty(descriptor)) {
        status->kind = HOST_TERMINAL;
    }
    return 0;
}

bool host_allows(const char *path, bool reading, bool writing, bool executing) {
    return !access(path,
                   F_OK | (reading ? R_OK : 0) | (writing ? W_OK : 0) | (executing ? X_OK : 0));
}

int host_set_time(const char *path, const HostTime *time) {
    if (!time) {
        return utimensat(AT_FDCWD, path, NULL, 0);
    }
    struct timespec both = {.tv_sec = time->seconds, .tv_nsec = time->nanoseconds};
    return utimensat(AT_FDCWD, path, (struct timespec[]){both, both}, 0);
}

int host_remove(const char *path) {
    return unlink(path);
}

int host_rename(const char *old_path, const char *new_path) {
    return rename(old_path, new_path);
}

int host_read_link(const char *path, Buffer *target) {
    char bytes[PATH_MAX];
    ssize_t length = readlink(path, bytes, sizeof bytes);
    if (length < 0) {
        return -1;
    }
    buffer_append_bytes(target, bytes, (size_t)length);
    return 0;
}

static int append_if_found(Buffer *out, const char *path) {
    if (!path) {
        return -1;
    }
    buffer_append(out, path);
    return 0;
}

int host_full_path(const char *path, Buffer *full) {
    char bytes[PATH_MAX];
    return append_if_found(full, realpath(path, bytes));
}

int host_make_unique(const char *prefix, const char *suffix, Buffer *path) {
    size_t start = path->length;
    buffer_format(path, "%sXXXXXX%s", prefix, suffix);
    int descriptor = mkstemps(path->bytes + start, (int)strlen(suffix));
    return descriptor < 0 ? descriptor : close(descriptor);
}

int host_list_directory(const char *path, Buffer *names) {
    DIR *directory = opendir(path);
    if (!directory) {
        return -1;
    }
    for (const struct dirent *entry; (entry = readdir(directory));) {
        buffer_append_bytes(names, entry->d_name, strlen(entry->d_name) + 1);
    }
    return closedir(directory);
}

int host_make_directory(const char *path) {
    return mkdir(path, 0777);
}

int host_remove_directory(const char *path) {
    return rmdir(path);
}

int host_current_directory(Buffer *path) {
    char bytes[PATH_MAX];
    return append_if_found(path, getcwd(bytes, sizeof bytes));
}

int host_change_directory(const char *path) {
    return chdir(path);
}
