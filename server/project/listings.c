#include "server/project/listings.h"

#include "server/project/configuration.h"
#include "server/system/directory.h"
#include "server/system/source_file.h"
#include "typing/support/path.h"

#include <string.h>

static void clear(Listing *listing) {
    VECTOR_RELEASE(&listing->projects);
    VECTOR_RELEASE(&listing->directories);
    VECTOR_RELEASE(&listing->sources);
    VECTOR_RELEASE(&listing->rule_files);
}

void listings_release(Listings *listings) {
    for (size_t i = 0; i < listings->by_path.count; i++) {
        if (listings->by_path.items[i]) {
            clear(listings->by_path.items[i]);
            free(listings->by_path.items[i]);
        }
    }
    VECTOR_RELEASE(&listings->by_path);
    names_release(&listings->paths);
    *listings = (Listings){0};
}

static bool is_worth_a_look(const char *name, FileType type) {
    if (name[0] == '.' || !strcmp(name, "node_modules")) {
        return false;
    }
    return type == FILE_TYPE_DIRECTORY || type == FILE_TYPE_UNKNOWN ||
           source_file_kind(name) != FILE_OTHER;
}

static void add_entry(Listings *listings, Listing *listing, const char *name, FileType type) {
    char *path = path_join(listing->path->text, name);
    FileStatus status;
    if (type == FILE_TYPE_DIRECTORY ||
        (type == FILE_TYPE_UNKNOWN && !file_status_of_link(path, &status) &&
         status.type == FILE_TYPE_DIRECTORY)) {
        VECTOR_PUSH(&listing->directories, names_intern_text(&listings->paths, path));
    } else if (source_file_kind(path) == FILE_PROJECT) {
        VECTOR_PUSH(&listing->projects, names_intern_text(&listings->paths, path));
    } else if (source_file_kind(path) == FILE_SML) {
        VECTOR_PUSH(&listing->sources, names_intern_text(&listings->paths, path));
    }
    free(path);
}

/* Whether the file is called `sources`, or after its directory. */
static bool has_usual_name(const char *path) {
    char *directory = path_parent(path);
    char *stem = memory_copy_text(path_name(path), strcspn(path_name(path), "."));
    bool is_usual = !strcmp(stem, "sources") || !strcmp(stem, path_name(directory));
    free(stem);
    free(directory);
    return is_usual;
}

static int likelihood(const char *path) {
    return 2 * has_usual_name(path) + !strcmp(path_extension(path), "mlb");
}

static int compare_paths(const void *first, const void *second) {
    const char *left = (*(const Name *const *)first)->text;
    const char *right = (*(const Name *const *)second)->text;
    int order = likelihood(right) - likelihood(left);
    return order ? order : strcmp(left, right);
}

static void sort(Paths *paths) {
    if (paths->count) {
        qsort(paths->items, paths->count, sizeof *paths->items, compare_paths);
    }
}

typedef struct ListingInProgress {
    Listings *listings;
    Listing *listing;
} ListingInProgress;

static bool consider_entry(void *context, const char *name, FileType type) {
    const ListingInProgress *filling = context;
    if (!strcmp(name, ".gitignore") || configuration_is_named(name)) {
        VECTOR_PUSH(&filling->listing->rule_files,
                    names_intern_text(&filling->listings->paths, name));
    } else if (is_worth_a_look(name, type)) {
        add_entry(filling->listings, filling->listing, name, type);
    }
    return true;
}

static void fill(Listings *listings, Listing *listing) {
    (void)directory_visit(listing->path->text, consider_entry,
                          &(ListingInProgress){listings, listing});
    sort(&listing->projects);
    sort(&listing->directories);
    sort(&listing->sources);
    sort(&listing->rule_files);
}

static bool are_equal(const Paths *left, const Paths *right) {
    return left->count == right->count &&
           (!left->count || !memcmp(left->items, right->items, left->count * sizeof *left->items));
}

static bool update(Listings *listings, Listing *listing) {
    if (!stamp_renew(&listing->stamp, listing->path->text)) {
        return false;
    }
    Listing old = *listing;
    listing->projects = listing->directories = listing->sources = listing->rule_files = (Paths){0};
    fill(listings, listing);
    bool is_same = are_equal(&old.projects, &listing->projects) &&
                   (!listing->is_entered || are_equal(&old.directories, &listing->directories)) &&
                   are_equal(&old.rule_files, &listing->rule_files);
    listings->have_sources_changed |=
        listing->is_entered && !are_equal(&old.sources, &listing->sources);
    clear(&old);
    return !is_same;
}

static Listing *find(Listings *listings, const char *directory) {
    const Name *path = names_intern_text(&listings->paths, directory);
    while (listings->by_path.count <= path->id) {
        VECTOR_PUSH(&listings->by_path, NULL);
    }
    Listing **slot = &listings->by_path.items[path->id];
    if (!*slot) {
        *slot = memory_allocate(sizeof **slot);
        **slot = (Listing){.path = path};
        (void)update(listings, *slot);
    }
    return *slot;
}

const Listing *listings_get(Listings *listings, const char *directory) {
    return find(listings, directory);
}

const Listing *listings_enter(Listings *listings, const char *directory) {
    Listing *listing = find(listings, directory);
    listing->is_entered = true;
    return listing;
}

bool listings_update(Listings *listings) {
    bool has_changed = false;
    for (size_t i = 0; i < listings->by_path.count; i++) {
        if (listings->by_path.items[i]) {
            has_changed |= update(listings, listings->by_path.items[i]);
        }
    }
    return has_changed;
}
