#include "typing/support/path.h"

#include "typing/support/words.h"

#include <stdlib.h>
#include <string.h>

bool path_is_absolute(const char *path) {
    return *path == '/';
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

size_t path_directory_length(const char *path) {
    return (size_t)(path_name(path) - path);
}

const char *path_extension(const char *path) {
    static const char *const KNOWN[] = {"sml", "sig", "fun", "mlb", "cm", "fw"};
    const char *dot = strrchr(path_name(path), '.');
    const char *extension = dot ? dot + 1 : "";
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        if (equals_ignoring_case(extension, KNOWN[i])) {
            return KNOWN[i];
        }
    }
    return extension;
}

static void descend(Buffer *path, const char *name, size_t length) {
    if (path->length && path->bytes[path->length - 1] != '/') {
        buffer_append_byte(path, '/');
    }
    buffer_append_bytes(path, name, length);
}

static void ascend(Buffer *path) {
    const char *text = buffer_text(path);
    size_t kept = path_directory_length(text);
    if (!path->length || !strcmp(text + kept, "..")) {
        descend(path, "..", 2);
    } else {
        buffer_truncate(path, kept > 1 ? kept - 1 : kept);
    }
}

void path_follow(Buffer *path, const char *steps, size_t length) {
    if (length && path_is_absolute(steps)) {
        buffer_truncate(path, 0);
        buffer_append_byte(path, '/');
    }
    for (size_t start = 0; start < length;) {
        const char *arc = steps + start;
        const char *slash = memchr(arc, '/', length - start);
        size_t size = slash ? (size_t)(slash - arc) : length - start;
        if (size == 2 && !strncmp(arc, "..", 2)) {
            ascend(path);
        } else if (size > 1 || (size && *arc != '.')) {
            descend(path, arc, size);
        }
        start += size + 1;
    }
}

char *path_join(const char *directory, const char *path) {
    Buffer joined = {0};
    path_follow(&joined, directory, strlen(directory));
    path_follow(&joined, path, strlen(path));
    if (!joined.length) {
        buffer_append_byte(&joined, '.');
    }
    return buffer_take(&joined);
}

char *path_parent(const char *path) {
    return path_join(path, "..");
}

const char *path_beside(Arena *arena, const char *from, const char *path) {
    Buffer joined = {0};
    path_follow(&joined, from, path_directory_length(from));
    path_follow(&joined, path, path_directory_length(path));
    descend(&joined, path_name(path), strlen(path_name(path)));
    const char *copy = arena_copy_text(arena, buffer_text(&joined), joined.length);
    buffer_release(&joined);
    return copy;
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

void path_append_way(Buffer *out, const char *directory, const char *path) {
    char *common = memory_copy_text(directory, strlen(directory));
    while (!path_is_within(path, common)) {
        char *parent = path_parent(common);
        free(common);
        common = parent;
        buffer_append(out, "../");
    }
    const char *rest = path + strlen(common);
    buffer_append(out, rest + (*rest == '/'));
    free(common);
}
