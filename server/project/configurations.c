#include "server/project/configurations.h"

#include "server/project/root_list.h"
#include "server/system/path.h"

static Configuration *find_above(Configurations *configurations, const char *path);

static Configuration *look_in(Configurations *configurations, const char *directory) {
    Configuration *own = configuration_read_in(configurations->reader, directory);
    Configuration *nearest =
        own || path_is_top(directory) ? own : find_above(configurations, directory);
    (void)names_intern_text(&configurations->directories, directory);
    VECTOR_PUSH(&configurations->nearest, (NearestConfiguration){nearest, own != NULL});
    return nearest;
}

static Configuration *find_above(Configurations *configurations, const char *path) {
    char *directory = path_parent(path);
    const Name *known = names_find(&configurations->directories, directory);
    Configuration *nearest = known ? configurations->nearest.items[known->id].configuration
                                   : look_in(configurations, directory);
    free(directory);
    return nearest;
}

static Configuration *find(Configurations *configurations, const char *path) {
    char *resolved = path_resolve(".", path);
    Configuration *configuration = find_above(configurations, resolved);
    free(resolved);
    return configuration;
}

const Configuration *configurations_find(Configurations *configurations, const char *path) {
    Configuration *configuration = find(configurations, path);
    root_list_complete(configuration);
    return configuration;
}

const Configuration *configurations_find_settings(Configurations *configurations,
                                                  const char *path) {
    return find(configurations, path);
}

void configurations_release(Configurations *configurations) {
    for (size_t i = 0; i < configurations->nearest.count; i++) {
        if (configurations->nearest.items[i].is_own) {
            configuration_destroy(configurations->nearest.items[i].configuration);
        }
    }
    VECTOR_RELEASE(&configurations->nearest);
    names_release(&configurations->directories);
    *configurations = (Configurations){.reader = configurations->reader};
}
