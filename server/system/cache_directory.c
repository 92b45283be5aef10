#include "server/system/cache_directory.h"

#include "server/system/request.h"
#include "typing/support/path.h"

#include <stdlib.h>

/* NULL unless the variable holds an absolute path. */
static char *beneath_variable(const char *variable, const char *path) {
    char value[LONGEST_PATH];
    size_t size = sizeof value;
    bool is_usable = !uv_os_getenv(variable, value, &size) && path_is_absolute(value);
    return is_usable ? path_join(value, path) : NULL;
}

char *cache_directory(const char *name) {
    char *cache = beneath_variable("XDG_CACHE_HOME", ".");
    cache = cache ? cache : beneath_variable("HOME", ".cache");
    char *path = cache ? path_join(cache, name) : NULL;
    free(cache);
    return path;
}
