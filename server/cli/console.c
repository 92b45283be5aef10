#include "server/cli/console.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

static bool write_stream(void *context, bool is_error, const char *bytes, size_t length) {
    (void)context;
    return fwrite(bytes, 1, length, is_error ? stderr : stdout) == length;
}

static bool flush_stream(void *context, bool is_error) {
    (void)context;
    return fflush(is_error ? stderr : stdout) == 0;
}

/* A prompt must be seen before its answer is awaited. */
static ptrdiff_t read_input(void *context, char *bytes, size_t capacity) {
    (void)flush_stream(context, false);
    ssize_t count;
    do {
        count = read(STDIN_FILENO, bytes, capacity);
    } while (count < 0 && errno == EINTR);
    return count;
}

const Console STANDARD_CONSOLE = {NULL, write_stream, flush_stream, read_input};
