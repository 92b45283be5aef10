#include "server/system/source_file.h"

#include "server/system/descriptor.h"
#include "server/system/request.h"
#include "typing/support/encoding.h"
#include "typing/support/limits.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

FileKind source_file_kind(const char *path) {
    const char *extension = path_extension(path);
    return is_among(extension, "sml sig fun") ? FILE_SML
           : is_among(extension, "mlb cm")    ? FILE_PROJECT
           : is_among(extension, "fw")        ? FILE_FOMEGA
                                              : FILE_OTHER;
}

int source_file_read_descriptor(int descriptor, Buffer *text) {
    char chunk[64 * 1024];
    while (text->length <= LIMIT_FILE_SIZE) {
        size_t count;
        int error = descriptor_read(descriptor, chunk, sizeof chunk, &count);
        if (error) {
            return error;
        }
        if (!count) {
            encoding_decode(text);
            break;
        }
        buffer_append_bytes(text, chunk, count);
    }
    return 0;
}

int source_file_read(const char *path, Buffer *text) {
    uv_fs_t request;
    int descriptor = uv_fs_open(NULL, &request, path, UV_FS_O_RDONLY, 0, NULL);
    int error = request_finish(&request, descriptor);
    if (!error) {
        error = source_file_read_descriptor(descriptor, text);
        (void)descriptor_close(descriptor);
    }
    return error;
}
