#include "server/project/configuration_lookup.h"

#include "server/project/configuration_file.h"
#include "server/project/root_list.h"

static Configuration *complete(Configuration *configuration) {
    root_list_complete(configuration);
    return configuration;
}

Configuration *configuration_find(Reader reader, const char *path) {
    return complete(configuration_file_read_nearest(reader, path));
}

Configuration *configuration_load(Reader reader, const char *path) {
    return complete(configuration_file_read(reader, path));
}

const Configuration *configurations_find(Configurations *configurations, const char *path) {
    return complete(configurations_find_settings(configurations, path));
}
