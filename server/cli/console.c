#include "server/cli/console.h"

#include "server/system/descriptor.h"

#include <errno.h>
#include <stdio.h>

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
    size_t count;
    errno = descriptor_read(DESCRIPTOR_INPUT, bytes, capacity, &count);
    return errno ? -1 : (ptrdiff_t)count;
}

const Console STANDARD_CONSOLE = {NULL, write_stream, flush_stream, read_input};
