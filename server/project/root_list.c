#include "server/project/root_list.h"

#include "server/project/skipper.h"
#include "server/system/walk.h"
#include "typing/support/path.h"

#include <string.h>

/* Paths in here are relative to the configuration's directory. */
typedef struct RootList {
    Configuration *configuration;
    Skipper skipper;
    Names paths;
    VECTOR(const Name *) found; /* What a search finds, where some pattern may reach. */
    VECTOR(const Name *) roots; /* A file may be here twice. */
} RootList;

static bool is_in_reach(const Configuration *configuration, const char *directory) {
    for (size_t i = 0; i < configuration->root_entries.count; i++) {
        const PathPattern *pattern = configuration->root_entries.items[i].pattern;
        if (pattern && !pattern->is_negated && path_pattern_may_reach(pattern, directory)) {
            return true;
        }
    }
    return false;
}

static bool skips(void *context, const char *path, bool is_directory) {
    RootList *list = context;
    const char *top = list->configuration->directory;
    return (is_directory && !is_in_reach(list->configuration, path_beneath(path, top))) ||
           skipper_find(&list->skipper, top, path, is_directory);
}

/* What cannot be searched is left for the search that checks the directory to report. */
static void collect(void *context, const char *path, int error) {
    RootList *list = context;
    if (!error) {
        const char *relative = path_beneath(path, list->configuration->directory);
        VECTOR_PUSH(&list->found, names_intern_text(&list->paths, relative));
    }
}

/* Puts the mistake among the others in the order of the text. */
static Diagnostic *reject(Configuration *configuration, const RootEntry *entry, const char *fault) {
    DiagnosticList alone = {0};
    Diagnostic *mistake = diagnostic_add(&alone, &configuration->arena, CODE_INVALID_CONFIGURATION,
                                         (Location){&configuration->anchor, entry->span},
                                         "the pattern `%s` %s", entry->pattern->written, fault);
    Diagnostic **link = &configuration->diagnostics.first;
    while (*link && location_span((*link)->location).start < entry->span.start) {
        link = &(*link)->next;
    }
    mistake->next = *link;
    *link = mistake;
    if (!mistake->next) {
        configuration->diagnostics.last = mistake;
    }
    return mistake;
}

static void add_matches(RootList *list, const RootEntry *entry) {
    size_t before = list->roots.count;
    for (size_t i = 0; i < list->found.count; i++) {
        if (path_pattern_covers(entry->pattern, list->found.items[i]->text)) {
            VECTOR_PUSH(&list->roots, list->found.items[i]);
        }
    }
    if (list->roots.count == before) {
        diagnostic_hint(reject(list->configuration, entry, "matches no source or project file"),
                        "a pattern does not find hidden, ignored or excluded files");
    }
}

static bool is_last(const Configuration *configuration, const RootEntry *entry) {
    return entry + 1 == configuration->root_entries.items + configuration->root_entries.count;
}

static void remove_matches(RootList *list, const RootEntry *entry) {
    size_t kept = 0;
    for (size_t i = 0; i < list->roots.count; i++) {
        char *tidy = path_join(".", list->roots.items[i]->text);
        if (!path_pattern_covers(entry->pattern, tidy)) {
            list->roots.items[kept++] = list->roots.items[i];
        }
        free(tidy);
    }
    if (kept == list->roots.count) {
        Diagnostic *warning =
            reject(list->configuration, entry, "matches none of the roots before it");
        warning->severity = SEVERITY_WARNING;
    } else if (!kept && is_last(list->configuration, entry)) {
        (void)reject(list->configuration, entry, "leaves no root");
    }
    list->roots.count = kept;
}

static void apply(RootList *list, const RootEntry *entry) {
    if (!entry->pattern) {
        VECTOR_PUSH(&list->roots, names_intern_text(&list->paths, entry->path));
    } else if (entry->pattern->is_negated) {
        remove_matches(list, entry);
    } else {
        add_matches(list, entry);
    }
}

static void keep_roots(RootList *list) {
    Table kept = {0};
    for (size_t i = 0; i < list->roots.count; i++) {
        const Name *root = list->roots.items[i];
        if (!table_get(&kept, root, NULL)) {
            table_put(&kept, root, NULL, list);
            VECTOR_PUSH(&list->configuration->roots,
                        configuration_resolve(list->configuration, root->text));
        }
    }
    table_release(&kept);
}

void root_list_complete(Configuration *configuration) {
    if (!configuration || !configuration->root_entries.count) {
        return;
    }
    RootList list = {configuration, .skipper.configurations.reader = configuration->reader};
    if (configuration->has_root_patterns) {
        walk_directory(configuration->directory, &(DirectoryWalk){collect, skips, &list});
    }
    for (size_t i = 0; i < configuration->root_entries.count; i++) {
        apply(&list, &configuration->root_entries.items[i]);
    }
    keep_roots(&list);
    VECTOR_RELEASE(&configuration->root_entries);
    VECTOR_RELEASE(&list.found);
    VECTOR_RELEASE(&list.roots);
    names_release(&list.paths);
    skipper_release(&list.skipper);
}
