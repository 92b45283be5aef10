#include "server/cli/complaint.h"

#include "server/report/display.h"
#include "server/system/respell.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

void complain_of_path(const char *path, int error) {
    char *respelled = respell_path(path);
    if (respelled) {
        complain("%s: %s; did you mean `%s`?", path, strerror(error), respelled);
    } else {
        complain("%s: %s", path, strerror(error));
    }
    free(respelled);
}
