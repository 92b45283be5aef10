#include "server/report/style.h"

#include "server/system/descriptor.h"

#include <stdlib.h>
#include <string.h>

bool style_suits(FILE *stream) {
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if ((no_colour && *no_colour) || (terminal && !strcmp(terminal, "dumb"))) {
        return false;
    }
    return stream_is_terminal(stream);
}

void style_set(Page *page, Style style) {
    static const char *const SEQUENCES[] = {
        [STYLE_PLAIN] = "\033[0m",     [STYLE_STRONG] = "\033[0;1m",
        [STYLE_ERROR] = "\033[1;31m",  [STYLE_WARNING] = "\033[1;33m",
        [STYLE_INFO] = "\033[1;36m",   [STYLE_SUCCESS] = "\033[1;32m",
        [STYLE_MARGIN] = "\033[1;34m",
    };
    if (page->has_colour) {
        buffer_append(&page->text, SEQUENCES[style]);
    }
}

void style_format(Page *page, Style style, const char *format, ...) {
    style_set(page, style);
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&page->text, format, arguments);
    va_end(arguments);
    style_set(page, STYLE_PLAIN);
}
