#include "tests/support/scratch.h"

#include "protocol/uri.h"
#include "typing/support/arena.h"
#include "typing/support/buffer.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static Arena lent_texts;

int scratch_enter(void **state) {
    const char *parent = getenv("TMPDIR");
    Buffer pattern = {0};
    buffer_format(&pattern, "%s/prenex-test-XXXXXX", parent && *parent == '/' ? parent : "/tmp");
    char *directory = buffer_take(&pattern);
    *state = directory;
    return mkdtemp(directory) ? chdir(directory) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

int scratch_leave(void **state) {
    int result = chdir("/") ? -1 : nftw(*state, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    free(*state);
    arena_release(&lent_texts);
    return result;
}

/* Takes over `text`. */
static const char *lend(char *text) {
    const char *copy = arena_copy_text(&lent_texts, text, strlen(text));
    free(text);
    return copy;
}

const char *scratch_path(const char *path) {
    Buffer absolute = {0};
    buffer_format(&absolute, "%s%s%s", lend(realpath(".", NULL)), *path ? "/" : "", path);
    return lend(buffer_take(&absolute));
}

const char *scratch_uri(const char *path) {
    return lend(uri_from_path(scratch_path(path)));
}

void scratch_write_bytes(const char *path, const char *bytes, size_t length) {
    for (const char *slash = path; (slash = strchr(slash, '/')); slash++) {
        char *directory = memory_copy_text(path, (size_t)(slash - path));
        (void)mkdir(directory, S_IRWXU);
        free(directory);
    }
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, length, file), length);
    assert_int_equal(fclose(file), 0);
}

void scratch_write(const char *path, const char *text) {
    scratch_write_bytes(path, text, strlen(text));
}
