#include "server/system/source_file.h"

#include "typing/project/path.h"
#include "typing/support/encoding.h"
#include "typing/support/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

FileKind source_file_kind(const char *path) {
    const char *extension = project_path_extension(path);
    return is_among(extension, "sml sig fun") ? FILE_SML
           : is_among(extension, "mlb cm")    ? FILE_PROJECT
           : is_among(extension, "fw")        ? FILE_FOMEGA
                                              : FILE_OTHER;
}

int source_file_read_descriptor(int descriptor, Buffer *text) {
    char chunk[64 * 1024];
    while (text->length <= LIMIT_FILE_SIZE) {
        ssize_t count = read(descriptor, chunk, sizeof chunk);
        if (count > 0) {
            buffer_append_bytes(text, chunk, (size_t)count);
        } else if (count == 0) {
            encoding_decode(text);
            break;
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

int source_file_read(const char *path, Buffer *text) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return errno;
    }
    int error = source_file_read_descriptor(descriptor, text);
    (void)close(descriptor);
    return error;
}
