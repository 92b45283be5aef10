#include "server/lsp/workspace/library_copies.h"

#include "server/lsp/workspace/fingerprint.h"
#include "server/project/disk.h"
#include "server/system/path.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The caller frees it. NULL if the user has no cache directory. */
static char *copies_directory(void) {
    const char *cache = getenv("XDG_CACHE_HOME");
    if (cache && *cache == '/') {
        return path_join(cache, "prenex/library");
    }
    const char *home = getenv("HOME");
    return home && *home == '/' ? path_join(home, ".cache/prenex/library") : NULL;
}

/* A failure shows when the file is made. */
static void make_parents(char *path) {
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        (void)mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

static bool is_copy_of(const char *path, const Source *source) {
    Buffer text = {0};
    bool is_same = !disk_read(NULL, path, &text) && text.length == source->length &&
                   !memcmp(buffer_text(&text), source->text, text.length);
    buffer_release(&text);
    return is_same;
}

/* The file appears whole or not at all, since another server may be reading it. */
static bool write_copy(const char *path, const Source *source) {
    Buffer draft = {0};
    buffer_format(&draft, "%s.XXXXXX", path);
    make_parents(draft.bytes);
    int file = mkstemp(draft.bytes);
    bool is_written = file >= 0;
    if (is_written) {
        is_written = write(file, source->text, source->length) == (ssize_t)source->length &&
                     !fchmod(file, S_IRUSR | S_IRGRP | S_IROTH);
        is_written = !close(file) && is_written && !rename(draft.bytes, path);
        if (!is_written) {
            (void)unlink(draft.bytes);
        }
    }
    buffer_release(&draft);
    return is_written;
}

char *library_copy_write(const Source *source) {
    char *directory = copies_directory();
    if (!directory) {
        return NULL;
    }
    Buffer path = {0};
    buffer_format(&path, "%s/%016" PRIx64 "/%s", directory,
                  fingerprint_bytes(0, source->text, source->length), source->path);
    free(directory);
    if (is_copy_of(path.bytes, source) || write_copy(path.bytes, source)) {
        return buffer_take(&path);
    }
    buffer_release(&path);
    return NULL;
}

bool library_copies_include(const char *path) {
    char *directory = copies_directory();
    bool is_copy = directory && path_is_within(path, directory);
    free(directory);
    return is_copy;
}
