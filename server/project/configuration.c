#include "server/project/configuration.h"

#include "server/system/file_status.h"
#include "server/system/links.h"
#include "server/system/respell.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

#include <string.h>

bool configuration_is_in(const char *directory) {
    char *path = path_join(directory, CONFIGURATION_NAME);
    bool exists = file_exists(path);
    char *respelled = exists ? NULL : respell_name(path);
    exists |= respelled != NULL;
    free(respelled);
    free(path);
    return exists;
}

bool configuration_is_named(const char *path) {
    return equals_ignoring_case(path_name(path), CONFIGURATION_NAME);
}

const char *configuration_resolve(Configuration *configuration, const char *path) {
    char *directory = path_parent(configuration->source.path);
    char *resolved = links_resolve(directory, path);
    const char *kept = arena_copy_text(&configuration->arena, resolved, strlen(resolved));
    free(resolved);
    free(directory);
    return kept;
}

void configuration_destroy(Configuration *configuration) {
    if (configuration) {
        VECTOR_RELEASE(&configuration->roots);
        VECTOR_RELEASE(&configuration->root_entries);
        VECTOR_RELEASE(&configuration->variables);
        arena_release(&configuration->arena);
        free(configuration);
    }
}

bool configuration_has_errors(const Configuration *configuration) {
    const Diagnostic *diagnostic = configuration ? configuration->diagnostics.first : NULL;
    while (diagnostic && diagnostic->severity != SEVERITY_ERROR) {
        diagnostic = diagnostic->next;
    }
    return diagnostic != NULL;
}

/* Takes over the absolute `path`. Any directory on it may be the configuration's by another name.
 */
static bool excludes_spelling(const Configuration *configuration, char *path) {
    bool is_directory = file_is_directory(path);
    bool is_excluded = false;
    for (const char *slash = path; slash && !is_excluded; slash = strchr(slash + 1, '/')) {
        char *above = memory_copy_text(path, (size_t)(slash - path) + 1);
        is_excluded = path_patterns_exclude(configuration->exclusions, slash + 1, is_directory) &&
                      file_is_same(above, configuration->directory);
        free(above);
    }
    free(path);
    return is_excluded;
}

bool configuration_excludes(const Configuration *configuration, const char *path) {
    return configuration && configuration->exclusions &&
           (excludes_spelling(configuration, links_resolve_absolute(path)) ||
            excludes_spelling(configuration, links_identity(path)));
}

static bool matches_exclusion(const void *configuration, const char *path) {
    return configuration_excludes(configuration, path);
}

void configuration_apply(const Configuration *configuration, AnalysisOptions *options) {
    if (!configuration) {
        return;
    }
    if (configuration->discipline) {
        options->preferred = configuration->discipline;
    }
    if (configuration->exclusions) {
        options->excluded = (PathFilter){matches_exclusion, configuration};
    }
    options->compiler = options->compiler ? options->compiler : configuration->compiler;
    options->defaults = configuration->defaults;
    options->variables = configuration->variables.items;
    options->variable_count = configuration->variables.count;
    memcpy(options->treatments, configuration->treatments, sizeof options->treatments);
}
