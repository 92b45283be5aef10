#include "typing/analysis/queries/documentation.h"

#include "typing/support/buffer.h"
#include "typing/syntax/lexer.h"

#include <string.h>

enum { LONGEST_COMMENT = 16 * 1024 };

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

static char *text_of_comment(const char *text, const char *end) {
    Buffer out = {0};
    for (const char *line = text; line < end;) {
        const char *stop = line;
        while (stop < end && !ends_line(*stop)) {
            stop++;
        }
        append_line(&out, line, stop);
        line = stop + (stop[0] == '\r' && stop[1] == '\n' ? 2 : 1);
    }
    while (out.length && out.bytes[out.length - 1] == '\n') {
        buffer_truncate(&out, out.length - 1);
    }
    if (!out.length) {
        buffer_release(&out);
        return NULL;
    }
    return buffer_take(&out);
}

char *documentation_of(const Binding *binding) {
    Location location = binding_location(binding);
    if (!location.anchor || binding->is_parameter || binding->space == SPACE_TYPE_VARIABLE) {
        return NULL;
    }
    const char *text = location_source(location)->text;
    uint32_t end = location_span(location).start;
    while (end && !ends_line(text[end - 1])) {
        end--;
    }
    while (end && is_formatting_character(text[end - 1])) {
        end--;
    }
    if (end < 2 || strncmp(text + end - 2, "*)", 2) != 0) {
        return NULL;
    }
    uint32_t start = comment_start(text, end);
    bool is_documentation = end - start > 5 && text[start + 2] == '*' && text[start + 3] != '*';
    return is_documentation ? text_of_comment(text + start + 3, text + end - 2) : NULL;
}
