/* Lists of patterns as gitignore(5) describes them. A pattern lives in the arena that it was read
 * into. The paths given here are relative to the list's directory, and have no `.` or `..` arc. */
#pragma once

#include "typing/support/arena.h"

typedef struct PathPattern {
    const struct PathPattern *earlier; /* A list is known by its last pattern, and NULL is empty. */
    const char *origin;                /* The path of the file that it is in. */
    const char *written;
    const char *wildcard; /* Without the marks that the flags below stand for. */
    bool is_negated;
    bool is_anchored; /* It is matched against the whole path, not just the last arc. */
    bool needs_directory;
} PathPattern;

/* The list with one more line; or `earlier` itself, if the line is blank or a comment. `origin`
 * must last as long as the arena. */
const PathPattern *path_patterns_add(Arena *arena, const PathPattern *earlier, const char *origin,
                                     const char *line, size_t length);

/* The list with every line of a file's text. */
const PathPattern *path_patterns_add_lines(Arena *arena, const PathPattern *earlier,
                                           const char *origin, const char *text);

/* Why the pattern can match no path at all, as a phrase; NULL if it can. */
const char *path_pattern_fault(const PathPattern *pattern);

/* Whether this one pattern, negated or not, matches a file or a directory above it. */
bool path_pattern_covers(const PathPattern *pattern, const char *file);

/* False only if the pattern covers no file beneath the directory. */
bool path_pattern_may_reach(const PathPattern *pattern, const char *directory);

/* The last pattern that matches the path itself, which may be a negated one; or NULL. */
const PathPattern *path_patterns_find(const PathPattern *list, const char *path, bool is_directory);

/* Whether the list excludes the path or a directory above it. */
bool path_patterns_exclude(const PathPattern *list, const char *path, bool is_directory);
