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
    char *directory = absolute_path(".");
    Buffer relative = {0};
    path_append_way(&relative, directory, path);
    free(directory);
    return buffer_take(&relative);
}

bool is_top_directory(const char *directory) {
    char *absolute = absolute_path(directory);
    bool is_top = !strcmp(absolute, "/");
    free(absolute);
    return is_top;
}
