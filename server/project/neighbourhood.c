#include "server/project/neighbourhood.h"

#include "server/system/links.h"
#include "server/system/working_directory.h"
#include "typing/support/path.h"
#include "typing/support/words.h"

#include <string.h>

/* What one file declares at top level. */
typedef struct Declarations {
    Neighbourhood *neighbourhood;
    bool is_current;
    Table names[SPACE_COUNT];
} Declarations;

/* Directories, nearest first. */
typedef struct Ring {
    const Name *directories[NEIGHBOURHOOD_DIRECTORIES];
    uint8_t distances[NEIGHBOURHOOD_DIRECTORIES];
    size_t count;
} Ring;

void neighbourhood_init(Neighbourhood *neighbourhood, Discovery *discovery) {
    *neighbourhood = (Neighbourhood){.discovery = discovery, .lock = lock_create()};
}

static void clear_declarations(Declarations *declarations) {
    for (int space = 0; space < SPACE_COUNT; space++) {
        table_release(&declarations->names[space]);
    }
    declarations->is_current = false;
}

bool neighbourhood_forget_layout(Neighbourhood *neighbourhood) {
    bool has_answered = neighbourhood->names.count > 0;
    for (size_t i = 0; i < neighbourhood->declared.capacity; i++) {
        if (neighbourhood->declared.slots[i].first) {
            clear_declarations(neighbourhood->declared.slots[i].value);
        }
    }
    if (neighbourhood->session) {
        session_destroy(neighbourhood->session);
    }
    neighbourhood->session = NULL;
    table_release(&neighbourhood->declared);
    table_release(&neighbourhood->containers);
    table_release(&neighbourhood->rings);
    names_release(&neighbourhood->names);
    arena_release(&neighbourhood->arena);
    return has_answered;
}

void neighbourhood_release(Neighbourhood *neighbourhood) {
    neighbourhood_forget_layout(neighbourhood);
    lock_destroy(neighbourhood->lock);
}

bool neighbourhood_forget_file(Neighbourhood *neighbourhood, const char *path) {
    const Name *name = names_find(&neighbourhood->discovery->listings.paths, path);
    Declarations *declarations = name ? table_get(&neighbourhood->declared, name, NULL) : NULL;
    if (declarations) {
        clear_declarations(declarations);
    }
    return declarations != NULL;
}

/* Takes over `path`. */
static const Name *intern_path(Neighbourhood *neighbourhood, char *path) {
    const Name *name = names_intern_text(&neighbourhood->discovery->listings.paths, path);
    free(path);
    return name;
}

static const Listing *listing_of(Neighbourhood *neighbourhood, const Name *directory) {
    return listings_enter(&neighbourhood->discovery->listings, directory->text);
}

/* Declarations */

static void note_declared(void *context, Namespace space, const Name *name) {
    Declarations *declarations = context;
    table_put(&declarations->names[space],
              names_intern_text(&declarations->neighbourhood->names, name->text), NULL, context);
}

static void read_declarations(Declarations *declarations, const char *path) {
    Neighbourhood *neighbourhood = declarations->neighbourhood;
    Reader reader = neighbourhood->discovery->surveyor.reader;
    Buffer text = {0};
    if (!reader.read(reader.context, path, &text) && text.length <= LIMIT_FILE_SIZE) {
        neighbourhood->session = neighbourhood->session ? neighbourhood->session : session_create();
        session_visit_declared(neighbourhood->session,
                               &(Source){path, buffer_text(&text), (uint32_t)text.length, false},
                               (NameVisitor){note_declared, declarations});
    }
    declarations->is_current = true;
    buffer_release(&text);
}

static bool declares(Neighbourhood *neighbourhood, const Name *path, Namespace space,
                     const Name *name) {
    Declarations *declarations = table_get(&neighbourhood->declared, path, NULL);
    if (!declarations) {
        declarations = ARENA_NEW(&neighbourhood->arena, Declarations);
        declarations->neighbourhood = neighbourhood;
        table_put(&neighbourhood->declared, path, NULL, declarations);
    }
    if (!declarations->is_current) {
        read_declarations(declarations, path->text);
    }
    return table_get(&declarations->names[space], name, NULL) != NULL;
}

/* Directories */

static void add_to_ring(Ring *ring, const Name *directory, unsigned distance) {
    size_t i = 0;
    while (i < ring->count && ring->directories[i] != directory) {
        i++;
    }
    if (i == ring->count && i < NEIGHBOURHOOD_DIRECTORIES) {
        ring->directories[i] = directory;
        ring->distances[ring->count++] = (uint8_t)distance;
    }
}

static void spread(Neighbourhood *neighbourhood, Ring *ring, size_t index, const Name *top) {
    const Name *directory = ring->directories[index];
    unsigned distance = ring->distances[index] + 1U;
    if (directory != top) {
        add_to_ring(ring, intern_path(neighbourhood, path_parent(directory->text)), distance);
    }
    Skipper *skipper = surveyor_skipper(&neighbourhood->discovery->surveyor);
    const Paths *children = &listing_of(neighbourhood, directory)->directories;
    for (size_t i = 0; i < children->count && ring->count < NEIGHBOURHOOD_DIRECTORIES; i++) {
        if (!skipper_find(skipper, top->text, children->items[i]->text, true)) {
            add_to_ring(ring, children->items[i], distance);
        }
    }
}

static const Ring *ring_around(const Vicinity *vicinity, const Name *directory) {
    Neighbourhood *neighbourhood = vicinity->neighbourhood;
    const Name *folder =
        vicinity->folder ? names_intern_text(&neighbourhood->names, vicinity->folder) : NULL;
    Ring *ring = table_get(&neighbourhood->rings, directory, folder);
    if (ring) {
        return ring;
    }
    ring = ARENA_NEW(&neighbourhood->arena, Ring);
    table_put(&neighbourhood->rings, directory, folder, ring);
    const Name *top =
        discovery_find_top(neighbourhood->discovery, directory->text, vicinity->folder);
    add_to_ring(ring, directory, 0);
    for (size_t i = 0; top && i < ring->count && ring->distances[i] < NEIGHBOURHOOD_DISTANCE; i++) {
        spread(neighbourhood, ring, i, top);
    }
    return ring;
}

/* Projects */

static const Name *container_among(Neighbourhood *neighbourhood, const Name *directory,
                                   const Name *path, bool must_mention) {
    Surveyor *surveyor = &neighbourhood->discovery->surveyor;
    const Paths *projects =
        &listings_get(&neighbourhood->discovery->listings, directory->text)->projects;
    char *stem = memory_copy_text(path_name(path->text), strcspn(path_name(path->text), "."));
    const Name *container = NULL;
    for (size_t i = 0; i < projects->count && !container; i++) {
        const char *project = projects->items[i]->text;
        if ((!must_mention || surveyor_finds_word(surveyor, project, stem)) &&
            surveyor_contains(surveyor, project, path->text) &&
            !surveyor_findings(surveyor, project)->is_malformed) {
            container = projects->items[i];
        }
    }
    free(stem);
    return container;
}

/* The nearest above the file that contains it, or else one close by that names it; or NULL. */
static const Name *container_of(const Vicinity *vicinity, const Name *path) {
    enum { CLOSE_BY = 2 };
    Neighbourhood *neighbourhood = vicinity->neighbourhood;
    const Name *container = table_get(&neighbourhood->containers, path, NULL);
    for (const Name *above = path; !container && strcmp(above->text, "/") != 0;) {
        above = intern_path(neighbourhood, path_parent(above->text));
        container = container_among(neighbourhood, above, path, false);
    }
    const Ring *ring =
        container ? NULL
                  : ring_around(vicinity, intern_path(neighbourhood, path_parent(path->text)));
    for (size_t i = 1; !container && i < ring->count && ring->distances[i] <= CLOSE_BY; i++) {
        container = container_among(neighbourhood, ring->directories[i], path, true);
    }
    table_put(&neighbourhood->containers, path, NULL, (void *)(container ? container : path));
    return container == path ? NULL : container;
}

static const Name *home_of(const Vicinity *vicinity, const Name *directory) {
    const Paths *sources = &listing_of(vicinity->neighbourhood, directory)->sources;
    const Name *home = NULL;
    for (size_t i = 0; i < sources->count && i < NEIGHBOURHOOD_FILES && !home; i++) {
        home = container_of(vicinity, sources->items[i]);
    }
    return home;
}

/* Searching */

typedef struct Question {
    const Vicinity *vicinity;
    const Name *from;
    Namespace space;
    const Name *name;
    Reach reach;
} Question;

/* Of several in one directory, the likeliest is a project's member, then one that is named after
 * the module, then one that is named like the file that asks. */
static size_t likelihood(const Question *question, const Name *path) {
    enum { WHOLE_STEM = 1 << 11, NAMED_AFTER = 1 << 12, IN_PROJECT = 1 << 13 };
    const char *name = path_name(path->text);
    const char *asker = path_name(question->from->text);
    size_t common = 0;
    while (name[common] && name[common] == asker[common]) {
        common++;
    }
    bool is_named_after =
        starts_ignoring_case(name, question->name->text) && name[question->name->length] == '.';
    bool is_in_project = question->reach == REACH_NEARBY && container_of(question->vicinity, path);
    return 1 + common + (common >= strcspn(name, ".") ? WHOLE_STEM : 0) +
           (is_named_after ? NAMED_AFTER : 0) + (is_in_project ? IN_PROJECT : 0);
}

static const Name *definer_in(const Question *question, const Name *directory) {
    Neighbourhood *neighbourhood = question->vicinity->neighbourhood;
    const Paths *sources = &listing_of(neighbourhood, directory)->sources;
    const Name *best = NULL;
    size_t best_likelihood = 0;
    for (size_t i = 0; i < sources->count && i < NEIGHBOURHOOD_FILES; i++) {
        const Name *path = sources->items[i];
        if (path != question->from &&
            declares(neighbourhood, path, question->space, question->name) &&
            likelihood(question, path) > best_likelihood) {
            best = path;
            best_likelihood = likelihood(question, path);
        }
    }
    return best;
}

static const Name *find_definer(const Question *question, const Name *directory) {
    if (question->reach == REACH_DIRECTORY) {
        return definer_in(question, directory);
    }
    const Ring *ring = ring_around(question->vicinity, directory);
    const Name *definer = NULL;
    for (size_t i = 0; i < ring->count && !definer; i++) {
        definer = definer_in(question, ring->directories[i]);
    }
    return definer;
}

/* An answer is relative if the question was. */
static const char *spell_like(Neighbourhood *neighbourhood, const Name *path, const char *from) {
    if (!path) {
        return NULL;
    }
    char *spelling = path_is_absolute(from) ? absolute_path(path->text) : relative_path(path->text);
    const char *kept = names_intern_text(&neighbourhood->names, spelling)->text;
    free(spelling);
    return kept;
}

static Definer find(void *context, const char *from, Namespace space, const char *name,
                    Reach reach) {
    const Vicinity *vicinity = context;
    Neighbourhood *neighbourhood = vicinity->neighbourhood;
    lock_enter(neighbourhood->lock);
    Question question = {vicinity, intern_path(neighbourhood, links_resolve_absolute(from)), space,
                         name ? names_intern_text(&neighbourhood->names, name) : NULL, reach};
    const Name *directory = intern_path(neighbourhood, path_parent(question.from->text));
    const Name *path = name ? find_definer(&question, directory) : NULL;
    const Name *project = !name                           ? home_of(vicinity, directory)
                          : path && reach == REACH_NEARBY ? container_of(vicinity, path)
                                                          : NULL;
    Definer definer = {spell_like(neighbourhood, path, from),
                       spell_like(neighbourhood, project, from)};
    lock_leave(neighbourhood->lock);
    return definer;
}

Neighbours vicinity_neighbours(Vicinity *vicinity) {
    return (Neighbours){find, vicinity};
}
