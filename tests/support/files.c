#include "tests/support/files.h"

#include "tests/support/assertions.h"
#include "tests/support/process.h"
#include "typing/support/buffer.h"

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char *read_file(const char *path) {
    int descriptor = open(path, O_RDONLY);
    if (descriptor < 0) {
        fail_msg("cannot open %s", path);
    }
    char *text = process_read_all(descriptor);
    assert_int_equal(close(descriptor), 0);
    return text;
}

char *read_repository_file(const char *path) {
    Buffer whole = {0};
    buffer_format(&whole, "%s/%s", PRENEX_SOURCE_DIR, path);
    char *text = read_file(buffer_text(&whole));
    buffer_release(&whole);
    return text;
}

char **list_repository_files(const char *pattern) {
    Buffer path = {0};
    buffer_format(&path, "%s/%s", PRENEX_SOURCE_DIR, pattern);
    glob_t found;
    assert_int_equal(glob(buffer_text(&path), 0, NULL, &found), 0);
    char **paths = memory_zeroed(found.gl_pathc + 1, sizeof *paths);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *relative = found.gl_pathv[i] + sizeof PRENEX_SOURCE_DIR;
        paths[i] = memory_copy_text(relative, strlen(relative));
    }
    globfree(&found);
    buffer_release(&path);
    return paths;
}

size_t visit_repository_files(const char *pattern,
                              void (*visit)(const char *path, const char *text)) {
    char **paths = list_repository_files(pattern);
    size_t count = 0;
    for (; paths[count]; count++) {
        char *text = read_repository_file(paths[count]);
        visit(paths[count], text);
        free(text);
        free(paths[count]);
    }
    free(paths);
    return count;
}
