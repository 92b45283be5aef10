#include "typing/analysis/queries/layout.h"

#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 72, STEP = 2, DEEPEST_INDENT = 48 };

typedef struct Stretch {
    const char *start;
    const char *end;
} Stretch;

static size_t column_of(const Buffer *out) {
    size_t start = out->length;
    while (start && out->bytes[start - 1] != '\n') {
        start--;
    }
    return out->length - start;
}

static void append(Buffer *out, const char *start, const char *end) {
    buffer_append_bytes(out, start, (size_t)(end - start));
}

static void begin_line(Buffer *out, size_t indent) {
    buffer_append_byte(out, '\n');
    buffer_append_repeated(out, ' ', indent);
}

/* Where `mark` first stands outside all brackets; or the end. */
static const char *find_outside(Stretch text, const char *mark) {
    size_t length = strlen(mark);
    int depth = 0;
    for (const char *at = text.start; at + length <= text.end; at++) {
        if (!depth && !strncmp(at, mark, length)) {
            return at;
        }
        depth += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
    }
    return text.end;
}

static bool fits(const Buffer *out, Stretch text) {
    return column_of(out) + (size_t)(text.end - text.start) <= WIDTH;
}

static void lay_out(Buffer *out, Stretch text);

/* Each part but the first starts a line with the operator, in the column where the first starts. */
static bool break_at(Buffer *out, Stretch text, const char *operator) {
    const char *end = find_outside(text, operator);
    if (end == text.end) {
        return false;
    }
    size_t indent = column_of(out);
    for (lay_out(out, (Stretch){text.start, end}); end < text.end;) {
        text.start = end + strlen(operator);
        end = find_outside(text, operator);
        begin_line(out, indent);
        buffer_append(out, operator+ 1);
        lay_out(out, (Stretch){text.start, end});
    }
    return true;
}

/* `x : type` and the like. The type goes on the next line. */
static void lay_out_labelled(Buffer *out, Stretch text, size_t indent) {
    static const char *const MARKS[] = {" : ", " of ", " = "};
    for (size_t i = 0; i < COUNT_OF(MARKS) && !fits(out, text); i++) {
        const char *mark = find_outside(text, MARKS[i]);
        if (mark < text.end) {
            append(out, text.start, mark + strlen(MARKS[i]) - 1);
            begin_line(out, indent + STEP);
            text.start = mark + strlen(MARKS[i]);
            break;
        }
    }
    lay_out(out, text);
}

/* What stands in the brackets that `text` starts with, and then the names that are applied to it.
 */
static bool break_inside(Buffer *out, Stretch text) {
    const char *after = find_outside(text, " ");
    if ((*text.start != '(' && *text.start != '{') || after - text.start < 2) {
        return false;
    }
    buffer_append_byte(out, *text.start);
    size_t indent = column_of(out);
    for (Stretch rest = {text.start + 1, after - 1};;) {
        const char *comma = find_outside(rest, ", ");
        lay_out_labelled(out, (Stretch){rest.start, comma}, indent);
        if (comma == rest.end) {
            break;
        }
        buffer_append_byte(out, ',');
        begin_line(out, indent);
        rest.start = comma + strlen(", ");
    }
    append(out, after - 1, text.end);
    return true;
}

static void lay_out(Buffer *out, Stretch text) {
    if (fits(out, text) || column_of(out) > DEEPEST_INDENT ||
        !(break_at(out, text, " -> ") || break_at(out, text, " * ") || break_inside(out, text))) {
        append(out, text.start, text.end);
    }
}

char *layout_code(char *code) {
    Buffer out = {0};
    for (const char *line = code; *line;) {
        Stretch text = {line + strspn(line, " "), line + strcspn(line, "\n")};
        append(&out, line, text.start);
        /* The constructors of a datatype that share a line are short. */
        if (find_outside(text, " | ") < text.end) {
            append(&out, text.start, text.end);
        } else {
            lay_out_labelled(&out, text, (size_t)(text.start - line));
        }
        line = text.end + (*text.end == '\n');
        append(&out, text.end, line);
    }
    free(code);
    return buffer_take(&out);
}
