#include "server/report/prose.h"

#include "server/report/display.h"
#include "typing/support/utf8.h"

#include <stdbool.h>
#include <string.h>

static const char ELLIPSIS[] = "...";

size_t prose_width(const char *text) {
    return display_append(NULL, 0, text, strlen(text));
}

/* How many of the bytes fit in `width` columns. */
static size_t count_fitting(const char *text, size_t length, size_t width) {
    size_t at = 0;
    for (size_t column = 0, size; at < length; at += size) {
        uint32_t code_point;
        size = utf8_decode(text + at, length - at, &code_point);
        column = display_append(NULL, column, text + at, size);
        if (column > width) {
            break;
        }
    }
    return at;
}

static bool fits(const char *start, const char *end, size_t width) {
    return start + count_fitting(start, (size_t)(end - start), width) == end;
}

void prose_append_clipped(Buffer *out, const char *text, size_t length, size_t width) {
    if (fits(text, text + length, width)) {
        (void)display_append(out, 0, text, length);
        return;
    }
    (void)display_append(out, 0, text, count_fitting(text, length, width - strlen(ELLIPSIS)));
    buffer_append(out, ELLIPSIS);
}

/* The end of the next stretch that must stay on one line. */
static const char *skip_word(const char *text, size_t width) {
    const char *word = text + strspn(text, " ");
    const char *closing = *word == '`' ? strpbrk(word + 1, "`\n") : NULL;
    if (closing && *closing == '`') {
        const char *end = closing + strcspn(closing, " \n");
        if (fits(word, end, width)) {
            return end;
        }
    }
    return word + strcspn(word, " \n");
}

const char *prose_take_line(Buffer *out, const char *text, size_t width) {
    const char *end = skip_word(text, width);
    while (*end == ' ' && fits(text, skip_word(end, width), width)) {
        end = skip_word(end, width);
    }
    prose_append_clipped(out, text, (size_t)(end - text), width);
    end += strspn(end, " ");
    end += *end == '\n';
    return *end ? end : NULL;
}
