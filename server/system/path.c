#include "server/system/path.h"

#include "typing/support/buffer.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static void descend(Buffer *path, const char *name, size_t length) {
    if (path->length && path->bytes[path->length - 1] != '/') {
        buffer_append_byte(path, '/');
    }
    buffer_append_bytes(path, name, length);
}

static void ascend(Buffer *path) {
    const char *text = buffer_text(path);
    size_t kept = (size_t)(path_name(text) - text);
    if (!path->length || !strcmp(text + kept, "..")) {
        descend(path, "..", 2);
    } else {
        buffer_truncate(path, kept > 1 ? kept - 1 : kept);
    }
}

static void follow(Buffer *path, const char *steps) {
    if (*steps == '/') {
        buffer_truncate(path, 0);
        buffer_append_byte(path, '/');
    }
    while (*steps) {
        size_t length = strcspn(steps, "/");
        if (length == 2 && !strncmp(steps, "..", 2)) {
            ascend(path);
        } else if (length > 1 || (length && *steps != '.')) {
            descend(path, steps, length);
        }
        steps += length + (steps[length] == '/');
    }
}

char *path_join(const char *directory, const char *path) {
    Buffer joined = {0};
    follow(&joined, directory);
    follow(&joined, path);
    if (!joined.length) {
        buffer_append_byte(&joined, '.');
    }
    return buffer_take(&joined);
}

char *path_parent(const char *path) {
    return path_join(path, "..");
}

char *path_absolute(const char *path) {
    char directory[PATH_MAX];
    return path_join(*path != '/' && getcwd(directory, sizeof directory) ? directory : "/", path);
}

char *path_identity(const char *path) {
    char *real = realpath(path, NULL);
    if (real) {
        return real;
    }
    char *parent = memory_copy_text(path, (size_t)(path_name(path) - path));
    char *real_parent = realpath(*parent ? parent : ".", NULL);
    char *identity = real_parent ? path_join(real_parent, path_name(path)) : path_absolute(path);
    free(real_parent);
    free(parent);
    return identity;
}

bool path_is_within(const char *path, const char *directory) {
    size_t length = strlen(directory);
    return !strncmp(path, directory, length) &&
           (!path[length] || path[length] == '/' || !strcmp(directory, "/"));
}
