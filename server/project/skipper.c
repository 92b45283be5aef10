#include "server/project/skipper.h"

#include "server/project/gitignore.h"
#include "server/system/links.h"
#include "typing/support/path.h"

#include <string.h>

/* What holds in a directory, for one search. */
typedef struct Rules {
    const char *identity;
    const PathPattern *skipped_by; /* If this is set, the rest is not. */
    const Gitignore *gitignore;
    const Configuration *configuration;
} Rules;

/* Takes over `text`. */
static const Name *intern(Skipper *skipper, char *text) {
    const Name *name = names_intern_text(&skipper->paths, text);
    free(text);
    return name;
}

static const PathPattern *find_exclusion(const Configuration *configuration, const char *path,
                                         bool is_directory) {
    if (!configuration || !configuration->exclusions) {
        return NULL;
    }
    const char *relative = path_beneath(path, configuration->directory);
    const PathPattern *last =
        relative ? path_patterns_find(configuration->exclusions, relative, is_directory) : NULL;
    return last && !last->is_negated ? last : NULL;
}

/* `path` is an entry of the directory that has these rules. */
static const PathPattern *judge(const Rules *rules, const char *path, bool is_directory) {
    const PathPattern *pattern = rules->skipped_by
                                     ? rules->skipped_by
                                     : find_exclusion(rules->configuration, path, is_directory);
    if (!pattern && rules->gitignore) {
        char *identity = path_join(rules->identity, path_name(path));
        pattern = gitignore_find(rules->gitignore, identity, is_directory);
        free(identity);
    }
    return pattern;
}

static const Configuration *configuration_for(Skipper *skipper, const char *directory) {
    char *path = path_join(directory, CONFIGURATION_NAME);
    const Configuration *configuration =
        configurations_find_settings(&skipper->configurations, path);
    free(path);
    return configuration;
}

static Rules start_rules(Skipper *skipper, const char *directory) {
    const char *identity = intern(skipper, links_identity(directory))->text;
    return (Rules){
        .identity = identity,
        .gitignore = gitignore_start(&skipper->arena, skipper->configurations.reader, identity),
        .configuration = configuration_for(skipper, directory),
    };
}

static Rules inner_rules(Skipper *skipper, const Rules *outer, const char *directory) {
    const PathPattern *pattern = judge(outer, directory, true);
    if (pattern) {
        return (Rules){.skipped_by = pattern};
    }
    const char *identity = intern(skipper, path_join(outer->identity, path_name(directory)))->text;
    return (Rules){
        .identity = identity,
        .gitignore = gitignore_enter(&skipper->arena, skipper->configurations.reader,
                                     outer->gitignore, identity),
        .configuration = configuration_is_in(directory) ? configuration_for(skipper, directory)
                                                        : outer->configuration,
    };
}

/* The rules of the directory that holds `path`, which is beneath `start`. */
static const Rules *rules_above(Skipper *skipper, const Name *start, const char *path) {
    const Name *directory = intern(skipper, path_parent(path));
    Rules *rules = table_get(&skipper->rules, start, directory);
    if (!rules) {
        rules = ARENA_NEW(&skipper->arena, Rules);
        *rules = directory == start
                     ? start_rules(skipper, directory->text)
                     : inner_rules(skipper, rules_above(skipper, start, directory->text),
                                   directory->text);
        table_put(&skipper->rules, start, directory, rules);
    }
    return rules;
}

const PathPattern *skipper_find(Skipper *skipper, const char *start, const char *path,
                                bool is_directory) {
    const Name *top = intern(skipper, links_resolve_absolute(start));
    char *absolute = links_resolve_absolute(path);
    const PathPattern *pattern =
        path_beneath(absolute, top->text)
            ? judge(rules_above(skipper, top, absolute), absolute, is_directory)
            : NULL;
    free(absolute);
    return pattern;
}

void skipper_release(Skipper *skipper) {
    configurations_release(&skipper->configurations);
    arena_release(&skipper->arena);
    names_release(&skipper->paths);
    table_release(&skipper->rules);
    *skipper = (Skipper){.configurations = skipper->configurations};
}
