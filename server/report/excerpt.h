/* Quotes source lines with spans underlined:
 *
 *     2 | fun f (x : int) = x
 *       |            --- a label
 *     3 | val y = f "one"
 *       |           ^^^^^
 *
 * The middle of a tall span is left out, and so is what lies far from the span on a long line.
 * Owns no memory. */
#pragma once

#include "server/report/locator.h"
#include "server/report/style.h"

typedef struct ExcerptMark {
    FileRange place;
    const char *label; /* May be NULL. */
    char underline;
    Style style;
} ExcerptMark;

/* The columns that the line numbers of these marks need. */
int excerpt_margin(const ExcerptMark *marks, size_t count);

/* There must be at least one mark, and all must be in one file. */
void excerpt_write(Page *page, int margin, const ExcerptMark *marks, size_t count);
