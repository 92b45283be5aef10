#include "server/system/working_directory.h"

#include "server/system/request.h"
#include "typing/support/path.h"

#include <stdlib.h>
#include <string.h>

char *absolute_path(const char *path) {
    char directory[LONGEST_PATH];
    size_t size = sizeof directory;
    bool is_relative = !path_is_absolute(path) && !uv_cwd(directory, &size);
    return path_join(is_relative ? directory : "/", path);
}

char *relative_path(const char *path) {
    char *common = absolute_path(".");
    Buffer relative = {0};
    while (!path_is_within(path, common)) {
        char *parent = path_parent(common);
        free(common);
        common = parent;
        buffer_append(&relative, "../");
    }
    const char *rest = path + strlen(common);
    buffer_append(&relative, rest + (*rest == '/'));
    free(common);
    return buffer_take(&relative);
}

bool is_top_directory(const char *directory) {
    char *absolute = absolute_path(directory);
    bool is_top = !strcmp(absolute, "/");
    free(absolute);
    return is_top;
}
