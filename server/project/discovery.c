#include "server/project/discovery.h"

#include "server/project/configuration.h"
#include "server/system/path.h"

#include <string.h>
#include <unistd.h>

typedef struct Candidates {
    Paths projects;     /* The likeliest first. */
    size_t above_count; /* This many, at the start, are in directories above the file. */
} Candidates;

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
    static const char *const MARKS[] = {".git", ".hg", CONFIGURATION_NAME};
    bool is_marked = false;
    for (size_t i = 0; i < COUNT_OF(MARKS) && !is_marked; i++) {
        char *mark = path_join(directory, MARKS[i]);
        is_marked = !access(mark, F_OK);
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

/* Spreads out from the file, breadth first, so that the limit cuts off what is farthest. */
static void add_beneath(Listings *listings, const Paths *ancestors, size_t count, Paths *projects) {
    Paths queue = {0};
    for (size_t i = 0; i < count; i++) {
        const Paths *children = &listings_get(listings, ancestors->items[i]->text)->directories;
        for (size_t j = 0; j < children->count; j++) {
            if (!i || children->items[j] != ancestors->items[i - 1]) {
                VECTOR_PUSH(&queue, children->items[j]);
            }
        }
    }
    for (size_t i = 0; i < queue.count && i < DISCOVERY_DIRECTORY_LIMIT; i++) {
        const Listing *listing = listings_get(listings, queue.items[i]->text);
        append(projects, &listing->projects);
        append(&queue, &listing->directories);
    }
    VECTOR_RELEASE(&queue);
}

static Candidates list_candidates(Listings *listings, const char *path, const char *folder) {
    Candidates candidates = {0};
    Paths ancestors = list_ancestors(listings, path);
    for (size_t i = 0; i < ancestors.count; i++) {
        append(&candidates.projects, &listings_get(listings, ancestors.items[i]->text)->projects);
    }
    candidates.above_count = candidates.projects.count;
    add_beneath(listings, &ancestors, count_within(&ancestors, folder), &candidates.projects);
    VECTOR_RELEASE(&ancestors);
    return candidates;
}

/* Asking that the container is not itself contained ends the climb, even round a cycle. */
static bool encloses(Surveyor *surveyor, const char *project, const char *path, bool is_project) {
    return surveyor_contains(surveyor, project, path) &&
           !(is_project && surveyor_contains(surveyor, path, project));
}

/* Of the projects off to the side, only those that mention the file are worth a survey. Its name
 * is cut at the first dot, since a project lists `x.grm` to mean `x.grm.sml`. */
static const char *find_container(Surveyor *surveyor, const Candidates *candidates,
                                  const char *path) {
    char *stem = memory_copy_text(path_name(path), strcspn(path_name(path), "."));
    const char *container = NULL;
    for (size_t i = 0; i < candidates->projects.count && !container; i++) {
        const char *project = candidates->projects.items[i]->text;
        if ((i < candidates->above_count || surveyor_finds_word(surveyor, project, stem)) &&
            encloses(surveyor, project, path, project_is_project_file(path))) {
            container = project;
        }
    }
    free(stem);
    return container;
}

static const char *search(Discovery *discovery, const char *path, const char *folder) {
    Candidates candidates = list_candidates(&discovery->listings, path, folder);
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

char *discovery_find_root(Discovery *discovery, const char *path, const char *folder) {
    Configuration *configuration = configuration_find(discovery->surveyor.reader, path);
    const char *root = configuration && configuration->roots.count
                           ? choose_listed(&discovery->surveyor, configuration, path)
                           : search(discovery, path, folder);
    char *copy = root ? memory_copy_text(root, strlen(root)) : NULL;
    configuration_destroy(configuration);
    return copy;
}
