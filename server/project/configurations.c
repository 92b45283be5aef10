#include "server/project/configurations.h"

#include "server/project/configuration_file.h"
#include "server/system/links.h"
#include "server/system/working_directory.h"
#include "typing/support/path.h"

static Configuration *find_above(Configurations *configurations, const char *path);

static Configuration *look_in(Configurations *configurations, const char *directory) {
    Configuration *own = configuration_file_read_in(configurations->reader, directory);
    Configuration *nearest =
        own || is_top_directory(directory) ? own : find_above(configurations, directory);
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

Configuration *configurations_find_settings(Configurations *configurations, const char *path) {
    char *resolved = links_resolve(".", path);
    Configuration *configuration = find_above(configurations, resolved);
    free(resolved);
    return configuration;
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
