/* Drives a target with the files that the arguments name, so that any compiler can try it. */
#include "tests/fuzz/targets.h"
#include "typing/support/buffer.h"

#include <stdio.h>

static void replay(Target *target, const char *path) {
    FILE *file = fopen(path, "rb");
    require(file != NULL, "the input can be read");
    Buffer text = {0};
    for (int byte; (byte = getc(file)) != EOF;) {
        buffer_append_byte(&text, (char)byte);
    }
    (void)fclose(file);
    target((Input){buffer_text(&text), text.length});
    buffer_release(&text);
}

int drive(Target *target, int count, char **arguments) {
    require(count > 1, "there is an input");
    for (int i = 1; i < count; i++) {
        (void)fprintf(stderr, "%s\n", arguments[i]);
        replay(target, arguments[i]);
    }
    return 0;
}
