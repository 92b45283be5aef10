#include "server/project/roots.h"

#include "server/project/configuration_lookup.h"
#include "server/project/disk.h"
#include "server/project/survey.h"
#include "server/system/links.h"
#include "server/system/source_file.h"
#include "server/system/walk.h"
#include "typing/support/path.h"

#include <string.h>

typedef struct RootSearch {
    const char *directory;
    Vicinity *vicinity;
    RootVisitor *visit;
    void *context;
    Surveyor *surveyor;
    VECTOR(char *) candidates;
    Names seen;   /* The identities of the candidates, so that links give no second one. */
    Table listed; /* Has each configuration whose roots are candidates. */
} RootSearch;

static void add_candidate(RootSearch *search, const char *path) {
    char *identity = links_identity(path);
    uint32_t count = search->seen.count;
    (void)names_intern_text(&search->seen, identity);
    if (search->seen.count > count) {
        VECTOR_PUSH(&search->candidates, memory_copy_text(path, strlen(path)));
    }
    free(identity);
}

/* Returns false if the nearest prenex.json has no roots. */
static bool add_listed_roots(RootSearch *search, const char *path) {
    const Configuration *configuration =
        configurations_find(&surveyor_skipper(search->surveyor)->configurations, path);
    size_t count = configuration ? configuration->roots.count : 0;
    if (count && !table_get(&search->listed, configuration, NULL)) {
        table_put(&search->listed, configuration, NULL, search);
        for (size_t i = 0; i < count; i++) {
            add_candidate(search, configuration->roots.items[i]);
        }
    }
    return count > 0;
}

static void consider(void *context, const char *path, int error) {
    RootSearch *search = context;
    if (error) {
        search->visit(search->context, &(Root){path, .error = error});
    } else if (!add_listed_roots(search, path)) {
        add_candidate(search, path);
    }
}

/* A root that prenex.json names is checked even if all the files beside it are skipped. */
static bool skips(void *context, const char *path, bool is_directory) {
    RootSearch *search = context;
    Skipper *skipper = surveyor_skipper(search->surveyor);
    if (!skipper_find(skipper, search->directory, path, is_directory)) {
        return false;
    }
    char *absolute = links_resolve_absolute(path);
    char *directory = path_parent(absolute);
    const Configuration *nearest = configurations_find_settings(&skipper->configurations, path);
    if (nearest && !strcmp(nearest->directory, directory)) {
        (void)add_listed_roots(search, path);
    }
    free(directory);
    free(absolute);
    return true;
}

/* What is already covered has nothing to add. Passing over it also leaves one file of a cycle as a
 * root, to report the cycle. */
static void survey_kind(RootSearch *search, FileKind kind) {
    Surveyor *surveyor = search->surveyor;
    for (size_t i = 0; i < search->candidates.count; i++) {
        const char *path = search->candidates.items[i];
        if (source_file_kind(path) == kind && !surveyor_has_covered(surveyor, path) &&
            (kind == FILE_PROJECT || surveyor_finds_word(surveyor, path, "use"))) {
            surveyor_visit(surveyor, path);
        }
    }
}

/* The loose files of one directory that need company. Each would otherwise have the same neighbours
 * and projects checked again. */
typedef VECTOR(const char *) Party;

typedef struct Parties {
    Names directories;
    VECTOR(Party) all; /* Indexed by a directory's id. */
} Parties;

static Party *party_of(Parties *parties, const char *path) {
    char *directory = path_parent(path);
    uint32_t id = names_intern_text(&parties->directories, directory)->id;
    free(directory);
    if (id == parties->all.count) {
        VECTOR_PUSH(&parties->all, (Party){0});
    }
    return &parties->all.items[id];
}

static bool is_first_of(const Party *party, const char *path) {
    return party->count && party->items[0] == path;
}

static void visit_roots(RootSearch *search) {
    Parties parties = {0};
    VECTOR(const char *) roots = {0};
    for (size_t i = 0; i < search->candidates.count; i++) {
        const char *path = search->candidates.items[i];
        if (surveyor_has_covered(search->surveyor, path)) {
            continue;
        }
        Party *party = party_of(&parties, path);
        bool is_guest =
            source_file_kind(path) == FILE_SML &&
            surveyor_finds_guest(search->surveyor, path, vicinity_neighbours(search->vicinity));
        if (is_guest) {
            VECTOR_PUSH(party, path);
        }
        if (!is_guest || is_first_of(party, path)) {
            VECTOR_PUSH(&roots, path);
        }
    }
    for (size_t i = 0; i < roots.count; i++) {
        const Party *party = party_of(&parties, roots.items[i]);
        search->visit(search->context,
                      is_first_of(party, roots.items[i])
                          ? &(Root){roots.items[i], 0, party->items + 1, party->count - 1}
                          : &(Root){.path = roots.items[i]});
    }
    for (size_t i = 0; i < parties.all.count; i++) {
        VECTOR_RELEASE(&parties.all.items[i]);
    }
    VECTOR_RELEASE(&parties.all);
    VECTOR_RELEASE(&roots);
    names_release(&parties.directories);
}

void roots_visit(const char *directory, Vicinity *vicinity, RootVisitor *visit, void *context) {
    /* Not the neighbourhood's, which surveys projects that are no candidates. */
    Surveyor surveyor = {.reader = disk_reader()};
    RootSearch search = {directory, vicinity, visit, context, .surveyor = &surveyor};
    walk_directory(directory, &(DirectoryWalk){consider, skips, &search});
    survey_kind(&search, FILE_PROJECT);
    survey_kind(&search, FILE_SML);
    visit_roots(&search);
    for (size_t i = 0; i < search.candidates.count; i++) {
        free(search.candidates.items[i]);
    }
    VECTOR_RELEASE(&search.candidates);
    names_release(&search.seen);
    table_release(&search.listed);
    surveyor_release(&surveyor);
}

static void keep_first(void *context, const char *path, int error) {
    Buffer *first = context;
    if (!error && !first->length) {
        buffer_append(first, path);
    }
}

static bool has_first(void *context, const char *path, bool is_directory) {
    (void)path;
    (void)is_directory;
    return ((const Buffer *)context)->length > 0;
}

char *roots_explain_skipping(const char *directory) {
    Buffer first = {0};
    walk_directory(directory, &(DirectoryWalk){keep_first, has_first, &first});
    Skipper skipper = {.configurations.reader = disk_reader()};
    const PathPattern *pattern =
        first.length ? skipper_find(&skipper, directory, buffer_text(&first), false) : NULL;
    Buffer phrase = {0};
    if (pattern) {
        buffer_format(&phrase, "%s is skipped by `%s` in %s", buffer_text(&first), pattern->written,
                      pattern->origin);
    }
    skipper_release(&skipper);
    buffer_release(&first);
    return phrase.length ? buffer_take(&phrase) : NULL;
}
