/* A table of text, for a terminal or for Markdown. The first row holds the headings. A column that
 * is empty below its heading is left out, and so is a grid that has only headings.
 *
 * Start with {.column_count = N}. The grid owns its cells until grid_release. */
#pragma once

#include "server/report/style.h"
#include "typing/support/vector.h"

enum { GRID_MOST_COLUMNS = 4 };

typedef struct GridCell {
    char *text; /* One line: plain text with code in `backquotes`, unless it is all code. */
    Style style;
} GridCell;

typedef struct Grid {
    size_t column_count;
    bool is_code[GRID_MOST_COLUMNS];
    VECTOR(GridCell) cells; /* Row by row. */
} Grid;

PRINTF_LIKE(3, 4) void grid_add(Grid *grid, Style style, const char *format, ...);
void grid_release(Grid *grid);

/* Both leave a blank line after earlier text. The first folds cells to fit PROSE_WIDTH. */
void grid_write_text(const Grid *grid, Page *page);
void grid_write_markdown(const Grid *grid, Buffer *out);
