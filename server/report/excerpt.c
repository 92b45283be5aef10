#include "server/report/excerpt.h"

#include "server/report/display.h"
#include "server/report/prose.h"
#include "typing/support/utf8.h"

#include <stdint.h>
#include <string.h>

enum {
    /* Lines shown at each end of a tall span. */
    EDGE_LINES = 2,
    /* Characters shown of a long line, and how many of them come before the span. */
    WINDOW_LENGTH = 120,
    WINDOW_LEAD = 40,
    /* The fewest columns that a label is folded into. */
    LABEL_WIDTH = 50,
};

static const size_t NO_LINE = SIZE_MAX;
static const char ELLIPSIS[] = "...";

/* Bytes within one line. */
typedef struct Stretch {
    size_t start;
    size_t end;
} Stretch;

typedef struct Excerpt {
    Page *page;
    int margin;
    const Lines *lines;
    const ExcerptMark *marks;
    size_t count;
} Excerpt;

static size_t smaller(size_t left, size_t right) {
    return left < right ? left : right;
}

static size_t first_line(const ExcerptMark *mark) {
    return lines_find(mark->place.lines, mark->place.start);
}

static size_t last_line(const ExcerptMark *mark) {
    FileRange place = mark->place;
    return lines_find(place.lines, place.end > place.start ? place.end - 1 : place.end);
}

int excerpt_margin(const ExcerptMark *marks, size_t count) {
    int margin = 1;
    for (size_t i = 0; i < count; i++) {
        int digits = snprintf(NULL, 0, "%zu", last_line(&marks[i]) + 1);
        margin = digits > margin ? digits : margin;
    }
    return margin;
}

/* The first line from `line` on that some mark needs shown. */
static size_t next_needed_line(const Excerpt *excerpt, size_t line) {
    size_t next = NO_LINE;
    for (size_t i = 0; i < excerpt->count; i++) {
        size_t first = first_line(&excerpt->marks[i]);
        size_t last = last_line(&excerpt->marks[i]);
        if (line <= first) {
            next = smaller(next, first);
        } else if (line <= last) {
            bool is_at_edge = line - first < EDGE_LINES || last - line < EDGE_LINES;
            next = smaller(next, is_at_edge ? line : last + 1 - EDGE_LINES);
        }
    }
    return next;
}

static Stretch whole_line(const Lines *lines, size_t line) {
    return (Stretch){lines_start(lines, line), lines_end(lines, line)};
}

/* Finds what a mark underlines on a line, which excludes the indentation of continuation lines.
 * Returns false if it has nothing to show there. */
static bool find_marked(const ExcerptMark *mark, size_t line, Stretch *marked) {
    if (line < first_line(mark) || line > last_line(mark)) {
        return false;
    }
    const char *text = mark->place.lines->text;
    Stretch whole = whole_line(mark->place.lines, line);
    *marked = (Stretch){whole.start, smaller(mark->place.end, whole.end)};
    if (line == first_line(mark)) {
        marked->start = smaller(mark->place.start, whole.end);
        return true;
    }
    while (marked->start < marked->end &&
           (text[marked->start] == ' ' || text[marked->start] == '\t')) {
        marked->start++;
    }
    return marked->start < marked->end || (line == last_line(mark) && mark->label);
}

static size_t step_forward(const char *text, Stretch stretch, size_t characters) {
    for (uint32_t code_point; characters && stretch.start < stretch.end; characters--) {
        stretch.start +=
            utf8_decode(text + stretch.start, stretch.end - stretch.start, &code_point);
    }
    return stretch.start;
}

static size_t step_back(const char *text, Stretch stretch, size_t characters) {
    while (characters && stretch.end > stretch.start) {
        stretch.end--;
        characters -= ((unsigned char)text[stretch.end] & 0xC0) != 0x80;
    }
    return stretch.end;
}

/* The part of a line to show so that `marked` is seen, or at least its start. */
static Stretch choose_window(const char *text, Stretch whole, Stretch marked) {
    Stretch window = {whole.start, step_forward(text, whole, WINDOW_LENGTH)};
    if (marked.end > window.end) {
        window.start = step_back(text, (Stretch){whole.start, marked.start}, WINDOW_LEAD);
        window.end = step_forward(text, (Stretch){window.start, whole.end}, WINDOW_LENGTH);
    }
    return window;
}

/* The screen column at which `offset` appears. */
static size_t column_in(const char *text, Stretch whole, Stretch window, size_t offset) {
    size_t lead = window.start > whole.start ? strlen(ELLIPSIS) : 0;
    return display_append(NULL, lead, text + window.start, offset - window.start);
}

static void write_source(const Excerpt *excerpt, size_t line, Stretch window) {
    Page *page = excerpt->page;
    const char *text = excerpt->lines->text;
    Stretch whole = whole_line(excerpt->lines, line);
    style_format(page, STYLE_MARGIN, "%*zu |", excerpt->margin, line + 1);
    buffer_append(&page->text, whole.start < whole.end ? " " : "");
    if (window.start > whole.start) {
        style_format(page, STYLE_MARGIN, "%s", ELLIPSIS);
    }
    (void)display_append(&page->text, column_in(text, whole, window, window.start),
                         text + window.start, window.end - window.start);
    if (window.end < whole.end) {
        style_format(page, STYLE_MARGIN, "%s", ELLIPSIS);
    }
    buffer_append_byte(&page->text, '\n');
}

static void start_marking(const Excerpt *excerpt, Style style, size_t column) {
    style_format(excerpt->page, STYLE_MARGIN, "%*s |", excerpt->margin, "");
    buffer_append_repeated(&excerpt->page->text, ' ', column + 1);
    style_set(excerpt->page, style);
}

/* Beside an underline that ends before column `to` if there is room, and otherwise beneath it. */
static void write_label(const Excerpt *excerpt, const ExcerptMark *mark, size_t from, size_t to) {
    Buffer *out = &excerpt->page->text;
    size_t width = PROSE_WIDTH - (size_t)excerpt->margin - strlen(" | ");
    size_t needed = smaller(prose_width(mark->label), LABEL_WIDTH);
    const char *rest = mark->label;
    size_t column = smaller(from, width - needed);
    if (to + 1 + needed <= width) {
        column = to + 1;
        buffer_append_byte(out, ' ');
        rest = prose_take_line(out, rest, width - column);
    }
    while (rest) {
        buffer_append_byte(out, '\n');
        start_marking(excerpt, mark->style, column);
        rest = prose_take_line(out, rest, width - column);
    }
}

static void write_underline(const Excerpt *excerpt, size_t line, Stretch window,
                            const ExcerptMark *mark, Stretch marked) {
    Page *page = excerpt->page;
    const char *text = excerpt->lines->text;
    Stretch whole = whole_line(excerpt->lines, line);
    size_t from = column_in(text, whole, window, marked.start);
    size_t to = column_in(text, whole, window, smaller(marked.end, window.end));
    to = to > from ? to : from + 1;
    start_marking(excerpt, mark->style, from);
    buffer_append_repeated(&page->text, mark->underline, to - from);
    if (mark->label && line == last_line(mark)) {
        write_label(excerpt, mark, from, to);
    }
    style_set(page, STYLE_PLAIN);
    buffer_append_byte(&page->text, '\n');
}

/* A long line is quoted again for a mark that lies outside the part already shown. */
static void write_line(const Excerpt *excerpt, size_t line) {
    const char *text = excerpt->lines->text;
    Stretch whole = whole_line(excerpt->lines, line);
    Stretch window = choose_window(text, whole, (Stretch){whole.start, whole.start});
    bool is_quoted = false;
    for (size_t i = 0; i < excerpt->count; i++) {
        Stretch marked;
        if (!find_marked(&excerpt->marks[i], line, &marked)) {
            continue;
        }
        bool is_in_view =
            marked.start >= window.start && (marked.start < window.end || window.end == whole.end);
        if (!is_quoted || !is_in_view) {
            window = choose_window(text, whole, marked);
            write_source(excerpt, line, window);
            is_quoted = true;
        }
        write_underline(excerpt, line, window, &excerpt->marks[i], marked);
    }
    if (!is_quoted) {
        write_source(excerpt, line, window);
    }
}

void excerpt_write(Page *page, int margin, const ExcerptMark *marks, size_t count) {
    const Excerpt excerpt = {page, margin, marks[0].place.lines, marks, count};
    style_format(page, STYLE_MARGIN, "%*s |", margin, "");
    buffer_append_byte(&page->text, '\n');
    for (size_t line = next_needed_line(&excerpt, 0); line != NO_LINE;) {
        write_line(&excerpt, line);
        size_t next = next_needed_line(&excerpt, line + 1);
        if (next == line + 2) {
            /* An ellipsis would take as much room as the line. */
            write_line(&excerpt, line + 1);
        } else if (next > line + 2 && next != NO_LINE) {
            style_format(page, STYLE_MARGIN, "%*s :", margin, "");
            buffer_append_byte(&page->text, '\n');
        }
        line = next;
    }
}
