#include "server/project/path_patterns.h"

#include "server/project/wildcard.h"

#include <string.h>

/* Spaces at the end count only after a backslash. */
static size_t trim(const char *line, size_t length) {
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        if (line[i] != ' ') {
            i += line[i] == '\\' && i + 1 < length;
            kept = i + 1;
        }
    }
    return kept;
}

const PathPattern *path_patterns_add(Arena *arena, const PathPattern *earlier, const char *origin,
                                     const char *line, size_t length) {
    length = trim(line, length);
    if (!length || *line == '#') {
        return earlier;
    }
    PathPattern *pattern = ARENA_NEW(arena, PathPattern);
    *pattern = (PathPattern){
        .earlier = earlier,
        .origin = origin,
        .written = arena_copy_text(arena, line, length),
        .is_negated = *line == '!',
        .needs_directory = line[length - 1] == '/',
    };
    const char *wildcard = arena_copy_text(arena, line + pattern->is_negated,
                                           length - pattern->is_negated - pattern->needs_directory);
    pattern->is_anchored = strchr(wildcard, '/') != NULL;
    pattern->wildcard = wildcard + (*wildcard == '/');
    return pattern;
}

const PathPattern *path_patterns_add_lines(Arena *arena, const PathPattern *earlier,
                                           const char *origin, const char *text) {
    while (*text) {
        size_t length = strcspn(text, "\n");
        bool has_return = length && text[length - 1] == '\r';
        earlier = path_patterns_add(arena, earlier, origin, text, length - has_return);
        text += length + (text[length] == '\n');
    }
    return earlier;
}

const char *path_pattern_fault(const PathPattern *pattern) {
    for (const char *arc = pattern->wildcard;; arc++) {
        size_t length = strcspn(arc, "/");
        if (!length) {
            return "a name in it is empty";
        }
        if (length <= 2 && strspn(arc, ".") == length) {
            return "a pattern cannot go through `.` or `..`";
        }
        arc += length;
        if (!*arc) {
            return wildcard_fault(pattern->wildcard);
        }
    }
}

/* A path, or the part of one that names a directory above it. */
typedef struct Subject {
    const char *path;
    size_t name; /* The offset of the last arc. */
    size_t length;
    bool is_directory;
} Subject;

static Subject subject_of(const char *path, size_t length, bool is_directory) {
    size_t name = length;
    while (name && path[name - 1] != '/') {
        name--;
    }
    return (Subject){path, name, length, is_directory};
}

/* Its length is 0 above the first arc. */
static Subject parent_of(Subject subject) {
    return subject_of(subject.path, subject.name ? subject.name - 1 : 0, true);
}

static bool matches(const PathPattern *pattern, Subject subject) {
    size_t start = pattern->is_anchored ? 0 : subject.name;
    return (subject.is_directory || !pattern->needs_directory) &&
           wildcard_matches(pattern->wildcard, subject.path + start, subject.length - start);
}

static const PathPattern *find(const PathPattern *list, Subject subject) {
    while (list && !matches(list, subject)) {
        list = list->earlier;
    }
    return list;
}

bool path_pattern_covers(const PathPattern *pattern, const char *file) {
    Subject subject = subject_of(file, strlen(file), false);
    while (subject.length && !matches(pattern, subject)) {
        subject = parent_of(subject);
    }
    return subject.length > 0;
}

bool path_pattern_may_reach(const PathPattern *pattern, const char *directory) {
    size_t literal = pattern->is_anchored ? strcspn(pattern->wildcard, "*?[\\") : 0;
    size_t length = strlen(directory);
    return !strncmp(pattern->wildcard, directory, length < literal ? length : literal);
}

const PathPattern *path_patterns_find(const PathPattern *list, const char *path,
                                      bool is_directory) {
    return find(list, subject_of(path, strlen(path), is_directory));
}

bool path_patterns_exclude(const PathPattern *list, const char *path, bool is_directory) {
    Subject subject = subject_of(path, strlen(path), is_directory);
    for (; subject.length; subject = parent_of(subject)) {
        const PathPattern *last = find(list, subject);
        if (last && !last->is_negated) {
            return true;
        }
    }
    return false;
}
