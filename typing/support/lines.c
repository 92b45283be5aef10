#include "typing/support/lines.h"

#include "typing/support/encoding.h"
#include "typing/support/utf8.h"

#include <stdbool.h>

enum { MILESTONE_GAP = 1024 };

/* Records each line that starts just after one of the bytes from `from` to `to`. */
static void add_starts(Lines *lines, size_t from, size_t to) {
    const char *text = lines->text;
    for (size_t at = from; at < to; at++) {
        size_t next = at + 1;
        if (text[at] == '\n' ||
            (text[at] == '\r' && (next == lines->length || text[next] != '\n'))) {
            VECTOR_PUSH(&lines->starts, next);
        }
    }
}

/* Counts characters up to the first that starts at or after `end`. */
static Milestone advance(const Lines *lines, Milestone at, size_t end) {
    while (at.offset < end) {
        const char *rest = lines->text + at.offset;
        size_t plain = encoding_ascii_prefix(rest, end - at.offset);
        uint32_t code_point;
        at.column += plain ? plain : 1;
        at.offset += plain ? plain : utf8_decode(rest, lines->length - at.offset, &code_point);
    }
    return at;
}

static void add_milestones(Lines *lines, size_t line) {
    size_t end = lines_end(lines, line);
    for (Milestone at = {lines_start(lines, line), 0}; at.offset + MILESTONE_GAP < end;) {
        at = advance(lines, at, at.offset + MILESTONE_GAP);
        VECTOR_PUSH(&lines->milestones, at);
    }
}

Lines lines_index(const char *text, size_t length) {
    Lines lines = {.text = text, .length = length};
    VECTOR_PUSH(&lines.starts, 0);
    add_starts(&lines, 0, length);
    for (size_t line = 0; line < lines.starts.count; line++) {
        add_milestones(&lines, line);
    }
    return lines;
}

void lines_release(Lines *lines) {
    VECTOR_RELEASE(&lines->starts);
    VECTOR_RELEASE(&lines->milestones);
}

void lines_edit(Lines *lines, const char *text, size_t length, size_t start, size_t old_end) {
    /* The byte before the edit is read again, since the edit may split or complete a CRLF. */
    size_t from = start ? start - 1 : 0;
    size_t new_end = length - (lines->length - old_end);
    Lines edited = {.text = text, .length = length};
    for (size_t line = 0, last = lines_find(lines, from); line <= last; line++) {
        VECTOR_PUSH(&edited.starts, lines->starts.items[line]);
    }
    add_starts(&edited, from, new_end);
    for (size_t line = lines_find(lines, old_end) + 1; line < lines->starts.count; line++) {
        VECTOR_PUSH(&edited.starts, lines->starts.items[line] - old_end + new_end);
    }
    lines_release(lines);
    *lines = edited;
}

size_t lines_find(const Lines *lines, size_t offset) {
    size_t low = 0;
    size_t high = lines->starts.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (lines->starts.items[middle] <= offset) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

size_t lines_start(const Lines *lines, size_t line) {
    return line < lines->starts.count ? lines->starts.items[line] : lines->length;
}

size_t lines_end(const Lines *lines, size_t line) {
    if (line >= lines->starts.count - 1) {
        return lines->length;
    }
    size_t end = lines->starts.items[line + 1] - 1;
    bool is_crlf = end > 0 && lines->text[end] == '\n' && lines->text[end - 1] == '\r';
    return is_crlf ? end - 1 : end;
}

/* The last milestone from `start` to `end`, or else `start` itself. */
static Milestone find_milestone(const Lines *lines, size_t start, size_t end) {
    size_t low = 0;
    size_t high = lines->milestones.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (lines->milestones.items[middle].offset <= end) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    bool is_on_line = low && lines->milestones.items[low - 1].offset > start;
    return is_on_line ? lines->milestones.items[low - 1] : (Milestone){start, 0};
}

size_t lines_column(const Lines *lines, size_t offset) {
    size_t line = lines_find(lines, offset);
    size_t line_end = lines_end(lines, line);
    size_t end = offset < line_end ? offset : line_end;
    return advance(lines, find_milestone(lines, lines_start(lines, line), end), end).column;
}

uint32_t margin_start(const char *text, uint32_t offset) {
    uint32_t start = offset;
    while (start && offset - start < LONGEST_MARGIN && text[start - 1] != '\n' &&
           text[start - 1] != '\r') {
        start--;
    }
    return start;
}
