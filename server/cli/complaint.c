#include "server/cli/complaint.h"

#include "server/report/display.h"

#include <stdio.h>

void complain(const char *format, ...) {
    Buffer raw = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&raw, format, arguments);
    va_end(arguments);

    Buffer shown = {0};
    display_append_text(&shown, buffer_text(&raw));
    /* Keeps the order of the two streams when they go to one place. */
    (void)fflush(stdout);
    (void)fprintf(stderr, "prenex: %s\n", buffer_text(&shown));
    buffer_release(&shown);
    buffer_release(&raw);
}
