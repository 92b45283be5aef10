#include "server/project/discovery.h"

#include "server/project/configuration.h"
#include "server/project/configuration_lookup.h"
#include "server/system/file_status.h"
#include "server/system/source_file.h"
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
    const Paths *children =
        &listings_enter(&discovery->listings, from.directory->text)->directories;
    for (size_t i = 0; i < children->count && queue->count < DISCOVERY_DIRECTORY_LIMIT; i++) {
        const Name *child = children->items[i];
        if (child != except && !is_skipped(discovery, from.start, child, true)) {
            VECTOR_PUSH(queue, (Branch){child, from.start});
        }
    }
}

static void add_unskipped(Discovery *discovery, Branch branch, const Paths *listed, Paths *files) {
    for (size_t i = 0; i < listed->count; i++) {
        if (!is_skipped(discovery, branch.start, listed->items[i], false)) {
            VECTOR_PUSH(files, listed->items[i]);
        }
    }
}

static void add_projects(Discovery *discovery, Branch branch, Paths *projects) {
    add_unskipped(discovery, branch,
                  &listings_get(&discovery->listings, branch.directory->text)->projects, projects);
}

static void add_sources(Discovery *discovery, Branch branch, Paths *sources) {
    add_unskipped(discovery, branch,
                  &listings_enter(&discovery->listings, branch.directory->text)->sources, sources);
}

void discovery_list_files(Discovery *discovery, const char *directory, bool is_deep, Paths *files) {
    const Name *top = names_intern_text(&discovery->listings.paths, directory);
    Branches queue = {0};
    VECTOR_PUSH(&queue, (Branch){top, top});
    for (size_t i = 0; i < queue.count; i++) {
        add_projects(discovery, queue.items[i], files);
        add_sources(discovery, queue.items[i], files);
        if (is_deep) {
            add_branches(discovery, queue.items[i], NULL, &queue);
        }
    }
    VECTOR_RELEASE(&queue);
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

/* A script stands beside the file, a few directories above it, or in a directory such as `tests`
 * next to the file or to its directory. */
static RootCandidates list_scripts(Discovery *discovery, const char *path, const char *folder) {
    enum { LEVELS_ABOVE = 4, LEVELS_WITH_BRANCHES = 2, MOST_FILES = 1000 };
    Paths ancestors = list_ancestors(&discovery->listings, path);
    size_t within = count_within(&ancestors, folder);
    size_t count = within ? within : 1;
    Branches near = {0};
    for (size_t i = 0; i < count && i < LEVELS_ABOVE; i++) {
        Branch fork = {ancestors.items[i], find_start(discovery, &ancestors, count, i)};
        VECTOR_PUSH(&near, fork);
        if (i < within && i < LEVELS_WITH_BRANCHES) {
            add_branches(discovery, fork, i ? ancestors.items[i - 1] : NULL, &near);
        }
    }
    Paths sources = {0};
    for (size_t i = 0; i < near.count && sources.count < MOST_FILES; i++) {
        add_sources(discovery, near.items[i], &sources);
    }
    RootCandidates candidates = {.has_sources = true};
    for (size_t i = 0; i < sources.count && i < MOST_FILES; i++) {
        if (surveyor_finds_word(&discovery->surveyor, sources.items[i]->text, "use")) {
            VECTOR_PUSH(&candidates.projects, sources.items[i]);
        }
    }
    VECTOR_RELEASE(&sources);
    VECTOR_RELEASE(&near);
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

typedef struct Climb {
    Surveyor *surveyor;
    RootCandidates candidates;
    const char *path;
    Table reached;
    Paths roots;
} Climb;

/* Adds the outermost programs around `inner`, and returns whether there are any.
 *
 * Of the projects off to the side, only those that mention the file are worth a survey. Its name is
 * cut at the first dot, since a project lists `x.grm` to mean `x.grm.sml`. Projects under different
 * path variables can disagree about what contains what, so each must contain the file itself. */
static bool climb_from(Climb *climb, const char *inner) {
    const RootCandidates *candidates = &climb->candidates;
    char *stem = memory_copy_text(path_name(inner), strcspn(path_name(inner), "."));
    bool is_contained = false;
    for (size_t i = 0; i < candidates->projects.count && climb->roots.count < DISCOVERY_MOST_ROOTS;
         i++) {
        const Name *outer = candidates->projects.items[i];
        if ((i >= candidates->above_count &&
             !surveyor_finds_word(climb->surveyor, outer->text, stem)) ||
            !encloses(climb->surveyor, outer->text, inner,
                      candidates->has_sources || project_is_project_file(inner)) ||
            !surveyor_contains(climb->surveyor, outer->text, climb->path)) {
            continue;
        }
        is_contained = true;
        if (!table_get(&climb->reached, outer, NULL)) {
            table_put(&climb->reached, outer, NULL, climb);
            if (!climb_from(climb, outer->text)) {
                VECTOR_PUSH(&climb->roots, outer);
            }
        }
    }
    free(stem);
    return is_contained;
}

/* Takes over the candidates. */
static Paths search(Discovery *discovery, RootCandidates candidates, const char *path) {
    Climb climb = {&discovery->surveyor, candidates, .path = path};
    climb_from(&climb, path);
    table_release(&climb.reached);
    VECTOR_RELEASE(&candidates.projects);
    return climb.roots;
}

/* A root that is listed before any that contains it stands alone. */
static Paths choose_listed(Discovery *discovery, const Configuration *configuration,
                           const char *path) {
    Paths roots = {0};
    for (size_t i = 0; i < configuration->roots.count && roots.count < DISCOVERY_MOST_ROOTS; i++) {
        const char *root = configuration->roots.items[i];
        if (!strcmp(root, path)) {
            break;
        }
        if (surveyor_contains(&discovery->surveyor, root, path)) {
            VECTOR_PUSH(&roots, names_intern_text(&discovery->listings.paths, root));
        }
    }
    return roots;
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
static Paths choose_matched(Discovery *discovery, const Configuration *configuration,
                            const char *path) {
    watch_ancestors(&discovery->listings, path);
    Paths roots = search(discovery, list_roots(&discovery->listings, configuration, path), path);
    return roots.count || is_listed(configuration, path)
               ? roots
               : choose_listed(discovery, configuration, path);
}

/* Only a root's pragma counts, so a file that has one is not handed to a script. */
static Paths choose_unlisted(Discovery *discovery, const char *path, const char *folder) {
    Paths roots = search(discovery, list_candidates(discovery, path, folder), path);
    bool may_be_used = !roots.count && source_file_kind(path) == FILE_SML &&
                       !surveyor_finds_pragma(&discovery->surveyor, path);
    return may_be_used ? search(discovery, list_scripts(discovery, path, folder), path) : roots;
}

Paths discovery_find_roots(Discovery *discovery, const char *path, const char *folder) {
    Configuration *configuration = configuration_find(discovery->surveyor.reader, path);
    Paths roots =
        !configuration || !configuration->roots.count ? choose_unlisted(discovery, path, folder)
        : configuration->has_root_patterns ? choose_matched(discovery, configuration, path)
                                           : choose_listed(discovery, configuration, path);
    configuration_destroy(configuration);
    return roots;
}
