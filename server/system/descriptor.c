#include "server/system/descriptor.h"

#include "server/system/request.h"

#include <errno.h>
#include <limits.h>

/* libuv counts the bytes of one call in an int. */
static uv_buf_t buffer_of(char *bytes, size_t length) {
    return uv_buf_init(bytes, length < INT_MAX ? (unsigned)length : INT_MAX);
}

int descriptor_read(int descriptor, char *bytes, size_t capacity, size_t *count) {
    uv_buf_t buffer = buffer_of(bytes, capacity);
    int error;
    do {
        uv_fs_t request;
        int result = uv_fs_read(NULL, &request, descriptor, &buffer, 1, -1, NULL);
        *count = result < 0 ? 0 : (size_t)result;
        error = request_finish(&request, result);
    } while (error == EINTR);
    return error;
}

int descriptor_write_all(int descriptor, const char *bytes, size_t length) {
    int error = 0;
    for (size_t done = 0; done < length && !error;) {
        uv_fs_t request;
        uv_buf_t buffer = buffer_of((char *)bytes + done, length - done);
        int result = uv_fs_write(NULL, &request, descriptor, &buffer, 1, -1, NULL);
        done += result < 0 ? 0 : (size_t)result;
        error = request_finish(&request, result);
    }
    return error;
}

int descriptor_close(int descriptor) {
    uv_fs_t request;
    return request_finish(&request, uv_fs_close(NULL, &request, descriptor, NULL));
}

bool stream_is_terminal(FILE *stream) {
    return uv_guess_handle(fileno(stream)) == UV_TTY;
}
