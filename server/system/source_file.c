#include "server/system/source_file.h"

#include "typing/support/encoding.h"
#include "typing/support/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

FileKind source_file_kind(const char *path) {
    static const struct {
        const char *extension;
        FileKind kind;
    } KINDS[] = {
        {".sml", FILE_SML},     {".sig", FILE_SML},    {".fun", FILE_SML},
        {".mlb", FILE_PROJECT}, {".cm", FILE_PROJECT}, {".fw", FILE_FOMEGA},
    };
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < COUNT_OF(KINDS); i++) {
        if (!strcmp(extension, KINDS[i].extension)) {
            return KINDS[i].kind;
        }
    }
    return FILE_OTHER;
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
