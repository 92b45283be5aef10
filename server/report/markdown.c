#include "server/report/markdown.h"

#include <stdbool.h>
#include <string.h>

static size_t count_backquotes(const char *text) {
    return strspn(text, "`");
}

/* Backquotes may occur in SML's symbolic names, so the fence is longer than any run of them. */
void markdown_append_sml(Buffer *out, const char *code) {
    size_t fence = 3;
    for (const char *run = code; (run = strchr(run, '`')); run += count_backquotes(run)) {
        fence = count_backquotes(run) < fence ? fence : count_backquotes(run) + 1;
    }
    buffer_append_repeated(out, '`', fence);
    buffer_format(out, "sml\n%s\n", code);
    buffer_append_repeated(out, '`', fence);
}

/* The end of the code span that opens at `start`, or NULL if none closes before `end`. */
static const char *find_span_end(const char *start, const char *end) {
    size_t opening = count_backquotes(start);
    const char *run = start + opening;
    while ((run = memchr(run, '`', (size_t)(end - run)))) {
        size_t closing = count_backquotes(run);
        run += closing;
        if (closing == opening) {
            return run;
        }
    }
    return NULL;
}

/* Appends a code span, or else the backquotes that failed to open one. Returns what follows. */
static const char *append_backquoted(Buffer *out, const char *start, const char *end) {
    const char *span_end = find_span_end(start, end);
    if (span_end) {
        buffer_append_bytes(out, start, (size_t)(span_end - start));
        return span_end;
    }
    for (; *start == '`'; start++) {
        buffer_append(out, "\\`");
    }
    return start;
}

/* The character that would make a line a list item, a heading or a quotation, or NULL. */
static const char *find_block_marker(const char *line) {
    const char *marker = line + strspn(line, "0123456789");
    return *marker && strchr(marker == line ? "#>+-=:" : ".)", *marker) ? marker : NULL;
}

/* Only what could be markup is escaped, since some editors show the backslashes. */
static void append_line(Buffer *out, const char *line, const char *end) {
    const char *marker = find_block_marker(line);
    while (line < end) {
        if (*line == '`') {
            line = append_backquoted(out, line, end);
            continue;
        }
        if (line == marker || strchr("\\*_[]<&~|", *line)) {
            buffer_append_byte(out, '\\');
        }
        buffer_append_byte(out, *line++);
    }
}

void markdown_append_prose(Buffer *out, const char *text) {
    bool follows_text = false;
    for (bool is_first = true; *text; is_first = false) {
        /* Indentation would start a code block, in which the escapes would show. */
        text += strspn(text, " \t");
        const char *end = text + strcspn(text, "\r\n");
        if (!is_first) {
            buffer_append(out, follows_text && text < end ? "  \n" : "\n");
        }
        append_line(out, text, end);
        follows_text = text < end;
        text = end + (*end == '\r');
        text += *text == '\n';
    }
}
