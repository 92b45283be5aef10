#include "server/system/path.h"

#include "typing/support/buffer.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Links in a row, beyond which they are taken to go round in a loop. */
enum { MOST_LINKS = 40 };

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

static void follow(Buffer *path, const char *steps, int *links_left);

/* While the last arc is a link, puts its target in its place. */
static void replace_link(Buffer *path, int *links_left) {
    char *target = memory_allocate(PATH_MAX);
    ssize_t length;
    while (*links_left && (length = readlink(buffer_text(path), target, PATH_MAX - 1)) > 0) {
        --*links_left;
        target[length] = '\0';
        ascend(path);
        follow(path, target, links_left);
    }
    free(target);
}

/* With no links left to follow, this goes by the text alone. */
static void follow(Buffer *path, const char *steps, int *links_left) {
    if (*steps == '/') {
        buffer_truncate(path, 0);
        buffer_append_byte(path, '/');
    }
    while (*steps) {
        size_t length = strcspn(steps, "/");
        if (length == 2 && !strncmp(steps, "..", 2)) {
            if (*links_left) {
                replace_link(path, links_left);
            }
            ascend(path);
        } else if (length > 1 || (length && *steps != '.')) {
            descend(path, steps, length);
        }
        steps += length + (steps[length] == '/');
    }
}

static char *join(const char *directory, const char *path, int links_left) {
    Buffer joined = {0};
    follow(&joined, directory, &links_left);
    follow(&joined, path, &links_left);
    if (!joined.length) {
        buffer_append_byte(&joined, '.');
    }
    return buffer_take(&joined);
}

static char *join_to_working_directory(const char *path, int links_left) {
    char directory[PATH_MAX];
    bool is_relative = *path != '/' && getcwd(directory, sizeof directory);
    return join(is_relative ? directory : "/", path, links_left);
}

char *path_join(const char *directory, const char *path) {
    return join(directory, path, 0);
}

char *path_parent(const char *path) {
    return path_join(path, "..");
}

char *path_absolute(const char *path) {
    return join_to_working_directory(path, 0);
}

char *path_resolve(const char *directory, const char *path) {
    return join(directory, path, MOST_LINKS);
}

char *path_resolve_absolute(const char *path) {
    return join_to_working_directory(path, MOST_LINKS);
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

const char *path_beneath(const char *path, const char *directory) {
    if (!path_is_within(path, directory)) {
        return NULL;
    }
    const char *rest = path + strlen(directory);
    return *rest ? rest + (*rest == '/') : NULL;
}

bool path_is_top(const char *directory) {
    char *absolute = path_absolute(directory);
    bool is_top = !strcmp(absolute, "/");
    free(absolute);
    return is_top;
}

bool path_exists(const char *path) {
    return !access(path, F_OK);
}

bool path_is_directory(const char *path) {
    struct stat status;
    return !stat(path, &status) && S_ISDIR(status.st_mode);
}

bool path_is_same_file(const char *left, const char *right) {
    struct stat first;
    struct stat second;
    return !stat(left, &first) && !stat(right, &second) && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

char *path_relative(const char *path) {
    char *common = path_absolute(".");
    Buffer relative = {0};
    while (!path_is_within(path, common)) {
        char *parent = path_parent(common);
        free(common);
        common = parent;
        buffer_append(&relative, "../");
    }
    const char *rest = path + strlen(common);
    buffer_append(&relative, rest + (*rest == '/'));
    free(common);
    return buffer_take(&relative);
}
