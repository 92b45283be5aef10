#include "typing/analysis/queries/documentation.h"

#include "typing/analysis/queries/glossary.h"
#include "typing/support/buffer.h"
#include "typing/syntax/lexer.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_COMMENT = 16 * 1024, LONGEST_LINE_START = 200, MOST_COMMENTS = 40 };

static bool ends_line(char byte) {
    return byte == '\n' || byte == '\r';
}

/* Where the comment that ends at `end` starts, or `end` if it is too far. */
static uint32_t comment_start(const char *text, uint32_t end) {
    size_t depth = 0;
    for (uint32_t at = end; at >= 2 && end - at < LONGEST_COMMENT; at--) {
        if (!strncmp(text + at - 2, "*)", 2)) {
            depth++;
            at--;
        } else if (!strncmp(text + at - 2, "(*", 2) && --depth == 0) {
            return at - 2;
        }
    }
    return end;
}

static void append_line(Buffer *out, const char *line, const char *end) {
    while (line < end && is_formatting_character(*line)) {
        line++;
    }
    if (line < end && *line == '*' && (line + 1 == end || is_formatting_character(line[1]))) {
        line += line + 1 == end ? 1 : 2;
    }
    while (end > line && is_formatting_character(end[-1])) {
        end--;
    }
    buffer_append(out, out->length ? "\n" : "");
    buffer_append_bytes(out, line, (size_t)(end - line));
}

/* Stars may draw a box around the words. */
static void append_comment(Buffer *out, const char *text, Span comment) {
    const char *line = text + comment.start + strlen("(*");
    const char *end = text + comment.end - strlen("*)");
    while (line < end && *line == '*') {
        line++;
    }
    while (line < end && end[-1] == '*') {
        end--;
    }
    while (line < end) {
        const char *stop = line;
        while (stop < end && !ends_line(*stop)) {
            stop++;
        }
        append_line(out, line, stop);
        line = stop + (stop[0] == '\r' && stop[1] == '\n' ? 2 : 1);
    }
    while (out->length && out->bytes[out->length - 1] == '\n') {
        buffer_truncate(out, out->length - 1);
    }
}

/* The white space that ends at an offset. */
typedef struct Gap {
    uint32_t start;
    uint32_t line_ends;
} Gap;

static Gap gap_before(const char *text, uint32_t offset) {
    Gap gap = {offset, 0};
    for (; gap.start && is_formatting_character(text[gap.start - 1]); gap.start--) {
        gap.line_ends +=
            text[gap.start - 1] == '\n' || (text[gap.start - 1] == '\r' && text[gap.start] != '\n');
    }
    return gap;
}

/* Empty if no comment ends at `end`. */
static Span comment_before(const char *text, uint32_t end) {
    bool is_there = end >= 4 && !strncmp(text + end - 2, "*)", 2);
    uint32_t start = is_there ? comment_start(text, end) : end;
    return (Span){end - start >= 4 ? start : end, end};
}

static bool is_marked(const char *text, Span comment) {
    return comment.end - comment.start > 5 && text[comment.start + 2] == '*' &&
           text[comment.start + 3] != '*';
}

/* Not a remark on the code to its left, nor a mere rule. */
static bool is_prose(const char *text, Span comment) {
    Gap gap = gap_before(text, comment.start);
    uint32_t at = comment.start;
    while (at < comment.end && !isalpha((unsigned char)text[at]) &&
           (unsigned char)text[at] < 0x80) {
        at++;
    }
    return (gap.line_ends || !gap.start) && at < comment.end;
}

static bool is_pragma(const char *text, Span comment) {
    const char *words = text + comment.start + strlen("(*");
    return !strncmp(words + strspn(words, " \t"), "prenex:", strlen("prenex:"));
}

/* The ordinary comments that stand directly above `offset`, with no empty line among them. */
static void append_ordinary(Buffer *out, const char *text, uint32_t offset, int comments_left) {
    Gap gap = gap_before(text, offset);
    Span comment = comment_before(text, gap.start);
    if (gap.line_ends == 1 && comments_left && is_prose(text, comment)) {
        append_ordinary(out, text, comment.start, comments_left - 1);
        if (!is_pragma(text, comment)) {
            append_comment(out, text, comment);
        }
    }
}

/* A name that follows another's `=` on its line is not what the comment above is about. */
static bool leads_line(const char *text, uint32_t line, uint32_t name) {
    line += (uint32_t)strspn(text + line, " \t=|");
    return line >= name ||
           (!memchr(text + line, '=', name - line) && !memchr(text + line, '|', name - line));
}

static void append_above(Buffer *out, const Source *source, uint32_t name) {
    const char *text = source->text;
    uint32_t line = name;
    while (line && !ends_line(text[line - 1]) && name - line < LONGEST_LINE_START) {
        line--;
    }
    Span comment = comment_before(text, gap_before(text, line).start);
    if (is_marked(text, comment)) {
        append_comment(out, text, comment);
    } else if (!source->is_built_in && leads_line(text, line, name)) {
        append_ordinary(out, text, line, MOST_COMMENTS);
    }
}

char *documentation_of(const Binding *binding) {
    Location location = binding_location(binding);
    Buffer out = {0};
    if (binding->is_parameter || binding->space == SPACE_TYPE_VARIABLE) {
        return NULL;
    }
    if (location.anchor) {
        append_above(&out, location_source(location), location_span(location).start);
    } else if (glossary_primitive(binding)) {
        buffer_append(&out, glossary_primitive(binding));
    }
    if (!out.length) {
        buffer_release(&out);
        return NULL;
    }
    return buffer_take(&out);
}
