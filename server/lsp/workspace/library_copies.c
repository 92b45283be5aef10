#include "server/lsp/workspace/library_copies.h"

#include "server/lsp/workspace/fingerprint.h"
#include "server/project/disk.h"
#include "server/system/cache_directory.h"
#include "server/system/writing.h"
#include "typing/support/path.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char COPIES[] = "prenex/library";

static bool is_copy_of(const char *path, const Source *source) {
    Buffer text = {0};
    bool is_same = !disk_read(NULL, path, &text) && text.length == source->length &&
                   !memcmp(buffer_text(&text), source->text, text.length);
    buffer_release(&text);
    return is_same;
}

char *library_copy_write(const Source *source) {
    char *directory = cache_directory(COPIES);
    if (!directory) {
        return NULL;
    }
    Buffer path = {0};
    buffer_format(&path, "%s/%016" PRIx64 "/%s", directory,
                  fingerprint_bytes(0, source->text, source->length), source->path);
    free(directory);
    if (is_copy_of(path.bytes, source) ||
        write_shared_file(path.bytes, source->text, source->length)) {
        return buffer_take(&path);
    }
    buffer_release(&path);
    return NULL;
}

bool library_copies_include(const char *path) {
    char *directory = cache_directory(COPIES);
    bool is_copy = directory && path_is_within(path, directory);
    free(directory);
    return is_copy;
}
