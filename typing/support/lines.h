/* Where the lines of a text start. A line ends in LF, CRLF or CR, and the last may be empty, so
 * there is always at least one. Lines and columns count from 0.
 *
 * The index borrows the text. Its holder ends with lines_release. */
#pragma once

#include "typing/support/vector.h"

#include <stdint.h>

/* A character whose column is known. */
typedef struct Milestone {
    size_t offset;
    size_t column;
} Milestone;

typedef struct Lines {
    const char *text;
    size_t length;
    VECTOR(size_t) starts; /* Ascending, from 0. */
    /* Ascending, along long lines, so that finding a column is quick. An edit drops them. */
    VECTOR(Milestone) milestones;
} Lines;

Lines lines_index(const char *text, size_t length);
void lines_release(Lines *lines);

/* Follows an edit that replaced the bytes from `start` to `old_end` and gave `text`. Only the new
 * bytes are read. */
void lines_edit(Lines *lines, const char *text, size_t length, size_t start, size_t old_end);

/* The line that holds `offset`. An offset past the text is on the last line. */
size_t lines_find(const Lines *lines, size_t offset);

/* Where a line starts, and where it ends before its line break. Past the last line both give the
 * length of the text. */
size_t lines_start(const Lines *lines, size_t line);
size_t lines_end(const Lines *lines, size_t line);

/* The code points before `offset` on its line. Each ill-formed byte counts as one. */
size_t lines_column(const Lines *lines, size_t offset);

/* A line longer than this has no layout worth following. */
enum { LONGEST_MARGIN = 1000 };

/* Where the line that holds `offset` starts, but at most LONGEST_MARGIN bytes before it. */
uint32_t margin_start(const char *text, uint32_t offset);
