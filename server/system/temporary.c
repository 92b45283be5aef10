#include "server/system/temporary.h"

#include "server/system/path.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

char *temporary_create(void) {
    const char *parent = getenv("TMPDIR");
    char *directory = path_join(parent && *parent == '/' ? parent : "/tmp", "prenex-XXXXXX");
    if (!mkdtemp(directory)) {
        free(directory);
        return NULL;
    }
    return directory;
}

void temporary_destroy(char *directory) {
    DIR *stream = opendir(directory);
    if (stream) {
        /* This fails for `.` and `..`, as it should. */
        for (const struct dirent *entry; (entry = readdir(stream));) {
            (void)unlinkat(dirfd(stream), entry->d_name, 0);
        }
        (void)closedir(stream);
    }
    (void)rmdir(directory);
    free(directory);
}

static bool write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    if (!file) {
        return false;
    }
    bool is_written = fputs(text, file) >= 0;
    return !fclose(file) && is_written;
}

char *temporary_write(const char *directory, const char *name, const char *text) {
    char *path = path_join(directory, name);
    if (!write_file(path, text)) {
        free(path);
        return NULL;
    }
    return path;
}
