/* Fits text of any length to a terminal. What is appended has been through display.h. */
#pragma once

#include "typing/support/buffer.h"

/* The columns that a report keeps to where it can. */
enum { PROSE_WIDTH = 100 };

/* Appends as much of `text` as makes one line of `width` columns, and returns the rest, or NULL at
 * the end. Lines break at spaces, and within a `code span` only if no line could hold it. */
const char *prose_take_line(Buffer *out, const char *text, size_t width);

/* Appends `length` bytes in at most `width` columns, with an ellipsis for what does not fit. */
void prose_append_clipped(Buffer *out, const char *text, size_t length, size_t width);

size_t prose_width(const char *text);
