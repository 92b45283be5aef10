#include "server/report/grid.h"

#include "server/report/display.h"
#include "server/report/markdown.h"
#include "server/report/prose.h"

#include <string.h>

enum { GAP = 2 };

void grid_add(Grid *grid, Style style, const char *format, ...) {
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&text, format, arguments);
    va_end(arguments);
    VECTOR_PUSH(&grid->cells, (GridCell){buffer_take(&text), style});
}

void grid_release(Grid *grid) {
    for (size_t i = 0; i < grid->cells.count; i++) {
        free(grid->cells.items[i].text);
    }
    VECTOR_RELEASE(&grid->cells);
}

/* 0 for a column that is left out. */
static size_t natural_width(const Grid *grid, size_t column) {
    size_t widest = 0;
    for (size_t i = column + grid->column_count; i < grid->cells.count; i += grid->column_count) {
        size_t width = prose_width(grid->cells.items[i].text);
        widest = width > widest ? width : widest;
    }
    size_t heading = prose_width(grid->cells.items[column].text);
    return widest && heading > widest ? heading : widest;
}

/* Text */

/* Takes from whichever column is widest until the grid fits. */
static void choose_widths(const Grid *grid, size_t *widths) {
    size_t total = 0;
    for (size_t i = 0; i < grid->column_count; i++) {
        size_t natural = natural_width(grid, i);
        widths[i] = natural < PROSE_WIDTH ? natural : PROSE_WIDTH;
        total += widths[i] ? widths[i] + GAP : 0;
    }
    for (; total > PROSE_WIDTH + GAP; total--) {
        size_t widest = 0;
        for (size_t i = 1; i < grid->column_count; i++) {
            widest = widths[i] > widths[widest] ? i : widest;
        }
        widths[widest]--;
    }
}

/* Writes the next line of each cell, and advances `rests`. Returns whether any has more. */
static bool write_line(Page *page, const GridCell *row, size_t count, const size_t *widths,
                       const char **rests) {
    bool has_more = false;
    size_t padding = 0;
    for (size_t i = 0; i < count; i++) {
        if (widths[i] && rests[i] && *rests[i]) {
            Buffer line = {0};
            rests[i] = prose_take_line(&line, rests[i], widths[i]);
            buffer_append_repeated(&page->text, ' ', padding);
            style_format(page, row[i].style, "%s", buffer_text(&line));
            padding = widths[i] + GAP - prose_width(buffer_text(&line));
            has_more = has_more || rests[i];
            buffer_release(&line);
        } else if (widths[i]) {
            padding += widths[i] + GAP;
        }
    }
    buffer_append_byte(&page->text, '\n');
    return has_more;
}

static void write_row(Page *page, const GridCell *row, size_t count, const size_t *widths) {
    const char *rests[GRID_MOST_COLUMNS];
    for (size_t i = 0; i < count; i++) {
        rests[i] = row[i].text;
    }
    while (write_line(page, row, count, widths, rests)) {
    }
}

static void write_rule(Page *page, size_t count, const size_t *widths) {
    style_set(page, STYLE_MARGIN);
    for (size_t i = 0, gap = 0; i < count; i++) {
        if (widths[i]) {
            buffer_append_repeated(&page->text, ' ', gap);
            buffer_append_repeated(&page->text, '-', widths[i]);
            gap = GAP;
        }
    }
    style_set(page, STYLE_PLAIN);
    buffer_append_byte(&page->text, '\n');
}

void grid_write_text(const Grid *grid, Page *page) {
    size_t count = grid->column_count;
    if (grid->cells.count <= count) {
        return;
    }
    size_t widths[GRID_MOST_COLUMNS] = {0};
    choose_widths(grid, widths);
    buffer_append(&page->text, page->text.length ? "\n" : "");
    write_row(page, grid->cells.items, count, widths);
    write_rule(page, count, widths);
    for (size_t i = count; i < grid->cells.count; i += count) {
        write_row(page, &grid->cells.items[i], count, widths);
    }
}

/* Markdown */

/* A bar ends a cell even inside a code span, so text that has one gets no code spans. */
static void append_markdown_cell(Buffer *out, const char *text, bool is_code) {
    Buffer shown = {0};
    display_append_text(&shown, text);
    const char *line = buffer_text(&shown);
    if (strpbrk(line, is_code ? "|`" : "|")) {
        for (; *line; line++) {
            buffer_format(out, "%s%c", strchr("\\*_[]<&~|`", *line) ? "\\" : "", *line);
        }
    } else if (is_code && *line) {
        buffer_format(out, "`%s`", line);
    } else {
        markdown_append_prose(out, line);
    }
    buffer_release(&shown);
}

/* A NULL `row` gives the rule beneath the headings. */
static void write_markdown_row(Buffer *out, const Grid *grid, const GridCell *row,
                               const size_t *widths) {
    for (size_t i = 0; i < grid->column_count; i++) {
        if (widths[i]) {
            buffer_append(out, row ? "| " : "| ---");
            append_markdown_cell(out, row ? row[i].text : "",
                                 grid->is_code[i] && row != grid->cells.items);
            buffer_append_byte(out, ' ');
        }
    }
    buffer_append(out, "|\n");
}

void grid_write_markdown(const Grid *grid, Buffer *out) {
    size_t count = grid->column_count;
    if (grid->cells.count <= count) {
        return;
    }
    size_t widths[GRID_MOST_COLUMNS] = {0};
    choose_widths(grid, widths);
    buffer_append(out, out->length ? "\n" : "");
    write_markdown_row(out, grid, grid->cells.items, widths);
    write_markdown_row(out, grid, NULL, widths);
    for (size_t i = count; i < grid->cells.count; i += count) {
        write_markdown_row(out, grid, &grid->cells.items[i], widths);
    }
}
