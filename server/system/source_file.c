#include "server/system/source_file.h"

#include "server/system/descriptor.h"
#include "server/system/file_status.h"
#include "server/system/request.h"
#include "server/system/writing.h"
#include "typing/support/encoding.h"
#include "typing/support/limits.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

#include <errno.h>
#include <string.h>

FileKind source_file_kind(const char *path) {
    const char *extension = path_extension(path);
    return is_among(extension, "sml sig fun") ? FILE_SML
           : is_among(extension, "mlb cm")    ? FILE_PROJECT
           : is_among(extension, "fw")        ? FILE_FOMEGA
                                              : FILE_OTHER;
}

static int read_bytes(int descriptor, Buffer *bytes) {
    char chunk[64 * 1024];
    for (size_t count = 1; count && bytes->length <= LIMIT_FILE_SIZE;) {
        int error = descriptor_read(descriptor, chunk, sizeof chunk, &count);
        if (error) {
            return error;
        }
        buffer_append_bytes(bytes, chunk, count);
    }
    return 0;
}

static int read_file(const char *path, int flags, Buffer *bytes) {
    uv_fs_t request;
    int descriptor = uv_fs_open(NULL, &request, path, flags, 0, NULL);
    int error = request_finish(&request, descriptor);
    if (!error) {
        error = read_bytes(descriptor, bytes);
        (void)descriptor_close(descriptor);
    }
    return error;
}

static int decode(int error, Buffer *text) {
    if (!error && text->length <= LIMIT_FILE_SIZE) {
        encoding_decode(text);
    }
    return error;
}

int source_file_read_descriptor(int descriptor, Buffer *text) {
    return decode(read_bytes(descriptor, text), text);
}

int source_file_read(const char *path, Buffer *text) {
    return decode(read_file(path, UV_FS_O_RDONLY, text), text);
}

/* Whether the text is what the bytes stand for, and loses nothing of them. */
static bool stands_for(Encoding encoding, const char *text, size_t length, const Buffer *bytes) {
    Buffer encoded = {0};
    bool is_same = encoding_encode(encoding, text, length, &encoded) &&
                   encoded.length == bytes->length &&
                   !memcmp(buffer_text(&encoded), buffer_text(bytes), bytes->length);
    buffer_release(&encoded);
    return is_same;
}

const char *source_file_rewrite(const char *path, const char *old, size_t old_length,
                                const Buffer *text) {
    Buffer bytes = {0};
    Buffer written = {0};
    /* Renaming would not respect a file that is read-only. */
    int error = file_is_read_only(path) ? EACCES : read_file(path, UV_FS_O_RDWR, &bytes);
    buffer_append_bytes(&written, buffer_text(&bytes), bytes.length);
    Encoding encoding = encoding_decode(&written);
    buffer_truncate(&written, 0);
    const char *failure = error ? strerror(error)
                          : !stands_for(encoding, old, old_length, &bytes)
                              ? "it has changed, or is not wholly in one encoding"
                          : !encoding_encode(encoding, buffer_text(text), text->length, &written)
                              ? "its encoding lacks a character of the new text"
                          : !write_file_anew(path, buffer_text(&written), written.length)
                              ? "a new copy cannot be written beside it"
                              : NULL;
    buffer_release(&bytes);
    buffer_release(&written);
    return failure;
}
