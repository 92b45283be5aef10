#include "server/project/discovery.h"

#include "server/project/configuration.h"
#include "server/project/configuration_lookup.h"
#include "server/system/file_status.h"
#include "typing/support/path.h"

#include <string.h>

typedef struct RootCandidates {
    Paths projects;     /* The likeliest first. */
    size_t above_count; /* This many, at the start, are in directories above the file. */
    bool has_sources;   /* They are listed roots, so some may be source files. */
} RootCandidates;

void discovery_release(Discovery *discovery) {
    surveyor_release(&discovery->surveyor);
    listings_release(&discovery->listings);
}

static void append(Paths *paths, const Paths *more) {
    for (size_t i = 0; i < more->count; i++) {
        VECTOR_PUSH(paths, more->items[i]);
    }
}

/* The directories above a path, nearest first. */
static Paths list_ancestors(Listings *listings, const char *path) {
    Paths ancestors = {0};
    do {
        char *parent = path_parent(path);
        VECTOR_PUSH(&ancestors, names_intern_text(&listings->paths, parent));
        path = ancestors.items[ancestors.count - 1]->text;
        free(parent);
    } while (strcmp(path, "/") != 0);
    return ancestors;
}

static bool is_top_of_tree(const char *directory) {
    static const char *const MARKS[] = {".git", ".hg"};
    bool is_marked = configuration_is_in(directory);
    for (size_t i = 0; i < COUNT_OF(MARKS) && !is_marked; i++) {
        char *mark = path_join(directory, MARKS[i]);
        is_marked = file_exists(mark);
        free(mark);
    }
    return is_marked;
}

/* How many of the ancestors are within the folder, and so are searched in depth. */
static size_t count_within(const Paths *ancestors, const char *folder) {
    for (size_t i = 0; i < ancestors->count; i++) {
        const char *directory = ancestors->items[i]->text;
        if (folder ? !strcmp(directory, folder) : is_top_of_tree(directory)) {
            return i + 1;
        }
    }
    return 0;
}

const Name *discovery_find_top(Discovery *discovery, const char *directory, const char *folder) {
    char *inside = path_join(directory, CONFIGURATION_NAME);
    Paths ancestors = list_ancestors(&discovery->listings, inside);
    size_t count = count_within(&ancestors, folder);
    const Name *top = count ? ancestors.items[count - 1] : NULL;
    VECTOR_RELEASE(&ancestors);
    free(inside);
    return top;
}

/* A directory to the side of the file. */
typedef struct Branch {
    const Name *directory;
    const Name *start; /* Where the search that decides what to skip in it begins. */
} Branch;

typedef VECTOR(Branch) Branches;

static bool is_skipped(Discovery *discovery, const Name *start, const Name *path,
                       bool is_directory) {
    Skipper *skipper = surveyor_skipper(&discovery->surveyor);
    return skipper_find(skipper, start->text, path->text, is_directory) != NULL;
}

/* The search begins at the outermost of the `count` ancestors. But to open a file in a skipped
 * directory is to name that directory, so within it the search begins there. */
static const Name *find_start(Discovery *discovery, const Paths *ancestors, size_t count,
                              size_t index) {
    const Name *start = ancestors->items[count - 1];
    while (count-- > index) {
        if (is_skipped(discovery, start, ancestors->items[count], true)) {
            start = ancestors->items[count];
        }
    }
    return start;
}

/* `except` may be NULL. */
static void add_branches(Discovery *discovery, Branch from, const Name *except, Branches *queue) {
    const Paths *children = &listings_get(&discovery->listings, from.directory->text)->directories;
    for (size_t i = 0; i < children->count && queue->count < DISCOVERY_DIRECTORY_LIMIT; i++) {
        const Name *child = children->items[i];
        if (child != except && !is_skipped(discovery, from.start, child, true)) {
            VECTOR_PUSH(queue, (Branch){child, from.start});
        }
    }
}

static void add_projects(Discovery *discovery, Branch branch, Paths *projects) {
    const Paths *listed = &listings_get(&discovery->listings, branch.directory->text)->projects;
    for (size_t i = 0; i < listed->count; i++) {
        if (!is_skipped(discovery, branch.start, listed->items[i], false)) {
            VECTOR_PUSH(projects, listed->items[i]);
        }
    }
}

/* Spreads out from the file, breadth first, so that the limit cuts off what is farthest. */
static void add_beneath(Discovery *discovery, const Paths *ancestors, size_t count,
                        Paths *projects) {
    Branches queue = {0};
    for (size_t i = 0; i < count; i++) {
        Branch fork = {ancestors->items[i], find_start(discovery, ancestors, count, i)};
        add_branches(discovery, fork, i ? ancestors->items[i - 1] : NULL, &queue);
    }
    for (size_t i = 0; i < queue.count; i++) {
        add_projects(discovery, queue.items[i], projects);
        add_branches(discovery, queue.items[i], NULL, &queue);
    }
    VECTOR_RELEASE(&queue);
}

static RootCandidates list_candidates(Discovery *discovery, const char *path, const char *folder) {
    Listings *listings = &discovery->listings;
    RootCandidates candidates = {0};
    Paths ancestors = list_ancestors(listings, path);
    for (size_t i = 0; i < ancestors.count; i++) {
        append(&candidates.projects, &listings_get(listings, ancestors.items[i]->text)->projects);
    }
    candidates.above_count = candidates.projects.count;
    add_beneath(discovery, &ancestors, count_within(&ancestors, folder), &candidates.projects);
    VECTOR_RELEASE(&ancestors);
    return candidates;
}

static void add_roots(Listings *listings, const Configuration *configuration, const char *path,
                      bool are_above, Paths *roots) {
    for (size_t i = 0; i < configuration->roots.count; i++) {
        const char *root = configuration->roots.items[i];
        char *directory = path_parent(root);
        if (path_is_within(path, directory) == are_above) {
            VECTOR_PUSH(roots, names_intern_text(&listings->paths, root));
        }
        free(directory);
    }
}

static RootCandidates list_roots(Listings *listings, const Configuration *configuration,
                                 const char *path) {
    RootCandidates candidates = {.has_sources = true};
    add_roots(listings, configuration, path, true, &candidates.projects);
    candidates.above_count = candidates.projects.count;
    add_roots(listings, configuration, path, false, &candidates.projects);
    return candidates;
}

/* What has been listed is watched, and a new project above the file may match a pattern. */
static void watch_ancestors(Listings *listings, const char *path) {
    Paths ancestors = list_ancestors(listings, path);
    for (size_t i = 0; i < ancestors.count; i++) {
        (void)listings_get(listings, ancestors.items[i]->text);
    }
    VECTOR_RELEASE(&ancestors);
}

/* Asking that the container is not itself contained ends the climb, even round a cycle. */
static bool encloses(Surveyor *surveyor, const char *project, const char *path, bool may_contain) {
    return surveyor_contains(surveyor, project, path) &&
           !(may_contain && surveyor_contains(surveyor, path, project));
}

/* Of the projects off to the side, only those that mention the file are worth a survey. Its name
 * is cut at the first dot, since a project lists `x.grm` to mean `x.grm.sml`. */
static const char *find_container(Surveyor *surveyor, const RootCandidates *candidates,
                                  const char *path) {
    char *stem = memory_copy_text(path_name(path), strcspn(path_name(path), "."));
    const char *container = NULL;
    for (size_t i = 0; i < candidates->projects.count && !container; i++) {
        const char *project = candidates->projects.items[i]->text;
        if ((i < candidates->above_count || surveyor_finds_word(surveyor, project, stem)) &&
            encloses(surveyor, project, path,
                     candidates->has_sources || project_is_project_file(path))) {
            container = project;
        }
    }
    free(stem);
    return container;
}

/* Takes over the candidates. */
static const char *search(Discovery *discovery, RootCandidates candidates, const char *path) {
    const char *root = NULL;
    /* Projects under different path variables can disagree about what contains what. */
    for (size_t steps = 0; steps < candidates.projects.count; steps++) {
        const char *outer = find_container(&discovery->surveyor, &candidates, root ? root : path);
        if (!outer || !surveyor_contains(&discovery->surveyor, outer, path)) {
            break;
        }
        root = outer;
    }
    VECTOR_RELEASE(&candidates.projects);
    return root;
}

static const char *choose_listed(Surveyor *surveyor, const Configuration *configuration,
                                 const char *path) {
    for (size_t i = 0; i < configuration->roots.count; i++) {
        const char *root = configuration->roots.items[i];
        if (surveyor_contains(surveyor, root, path)) {
            return strcmp(root, path) != 0 ? root : NULL;
        }
    }
    return NULL;
}

static bool is_listed(const Configuration *configuration, const char *path) {
    for (size_t i = 0; i < configuration->roots.count; i++) {
        if (!strcmp(configuration->roots.items[i], path)) {
            return true;
        }
    }
    return false;
}

/* Patterns may match hundreds of roots, some of them parts of others, so the likely ones are tried
 * as projects are before all are surveyed. */
static const char *choose_matched(Discovery *discovery, const Configuration *configuration,
                                  const char *path) {
    watch_ancestors(&discovery->listings, path);
    const char *root =
        search(discovery, list_roots(&discovery->listings, configuration, path), path);
    return root || is_listed(configuration, path)
               ? root
               : choose_listed(&discovery->surveyor, configuration, path);
}

static const char *choose(Discovery *discovery, const Configuration *configuration,
                          const char *path, const char *folder) {
    if (!configuration || !configuration->roots.count) {
        return search(discovery, list_candidates(discovery, path, folder), path);
    }
    return configuration->has_root_patterns
               ? choose_matched(discovery, configuration, path)
               : choose_listed(&discovery->surveyor, configuration, path);
}

char *discovery_find_root(Discovery *discovery, const char *path, const char *folder) {
    Configuration *configuration = configuration_find(discovery->surveyor.reader, path);
    const char *root = choose(discovery, configuration, path, folder);
    char *copy = root ? memory_copy_text(root, strlen(root)) : NULL;
    configuration_destroy(configuration);
    return copy;
}
