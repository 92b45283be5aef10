#include "typing/basis/library.h"

#include "typing/basis/compiler_structures.h"
#include "typing/basis/shelf.h"

/* Where a structure of the Basis Library stands. */
typedef struct StructurePlace {
    const Name *name;
    const Environment *parent; /* NULL at top level. */
} StructurePlace;

struct Library {
    Foundation foundation;
    uint64_t visits;
    Arena arena;
    Shelf shelf;
    Binding primitive; /* The structure Primitive. */
    Catalog catalogs[BUILT_IN_COUNT];
    bool is_indexed[BUILT_IN_COUNT];
    Table basis_structures; /* By Environment, its Place. */
    BuiltIn loading;        /* The one whose declaration is being checked. */
};

static const struct {
    const Source *sources;
    unsigned needs;
} LIBRARIES[] = {
#define LIBRARY(constant, needs) {constant##_INTERFACE, needs},
#include "typing/basis/libraries.def"
#undef LIBRARY
};

const Catalog *library_catalog(Library *library, BuiltIn which) {
    if (!library->is_indexed[which]) {
        library->catalogs[which] =
            catalog_create(library->foundation.names, LIBRARIES[which].sources);
        library->is_indexed[which] = true;
    }
    return &library->catalogs[which];
}

/* Loading */

static void note_place(Library *library, const Binding *binding, const Environment *parent) {
    const Environment *structure = binding->structure;
    StructurePlace *place = ARENA_NEW(&library->arena, StructurePlace);
    *place = (StructurePlace){binding->name, parent};
    table_put(&library->basis_structures, structure, NULL, place);
    for (uint32_t i = 0; i < structure->count; i++) {
        if (structure->bindings[i]->space == SPACE_STRUCTURE) {
            note_place(library, structure->bindings[i], structure);
        }
    }
}

static void complete_structure(void *context, Binding *structure) {
    Library *library = context;
    compiler_structure_complete(&library->arena, library->loading, structure);
    if (library->loading == BUILT_IN_BASIS) {
        note_place(library, structure, NULL);
    }
}

const Binding *library_find(Library *library, BuiltIn which, Namespace space, const Name *name) {
    const Environment *top_level = library->foundation.primitives->top_level;
    const Binding *primitive =
        which == BUILT_IN_BASIS ? environment_find(top_level, space, name) : NULL;
    if (primitive) {
        return primitive;
    }
    const CatalogEntry *entry = catalog_find(library_catalog(library, which), space, name);
    if (!entry) {
        return NULL;
    }
    BuiltIn outer = library->loading;
    library->loading = which;
    const Shelved *shelved = shelf_load(&library->shelf, entry, parse_interface);
    library->loading = outer;
    return shelved_find(shelved, space, name);
}

const Binding *library_find_among(Library *library, unsigned set, Namespace space,
                                  const Name *name) {
    const Binding *binding = NULL;
    for (BuiltIn which = BUILT_IN_COUNT; !binding && which-- > 0;) {
        binding = set & (1U << which) ? library_find(library, which, space, name) : NULL;
    }
    return binding;
}

const Environment *library_extend(Library *library, unsigned set, const Environment *structure) {
    const StructurePlace *place = table_get(&library->basis_structures, structure, NULL);
    const Binding *extended = NULL;
    if (place && place->parent) {
        const Environment *parent = library_extend(library, set, place->parent);
        extended = parent ? environment_find(parent, SPACE_STRUCTURE, place->name) : NULL;
    } else if (place) {
        extended = library_find_among(library, set & LIBRARY_BIT(SMLNJ_BASIS), SPACE_STRUCTURE,
                                      place->name);
    }
    return extended ? extended->structure : NULL;
}

const CatalogName *library_exports(Library *library, BuiltIn which, size_t *count) {
    const Catalog *catalog = library_catalog(library, which);
    *count = catalog->names.count;
    return catalog->names.items;
}

static const Binding *find(void *context, Namespace space, const Name *name) {
    return library_find(context, BUILT_IN_BASIS, space, name);
}

static const Binding *find_from_inside(void *context, Namespace space, const Name *name) {
    Library *library = context;
    if (space == SPACE_STRUCTURE && name == library->primitive.name) {
        return &library->primitive;
    }
    const Binding *own = library_find(library, library->loading, space, name);
    return own ? own
               : library_find_among(library, LIBRARIES[library->loading].needs | LIBRARY_BIT(BASIS),
                                    space, name);
}

static void suggest(void *context, Namespace space, Spelling *spelling) {
    const Library *library = context;
    const Environment *top_level = library->foundation.primitives->top_level;
    for (uint32_t i = 0; i < top_level->count; i++) {
        if (top_level->bindings[i]->space == space) {
            spelling_consider(spelling, top_level->bindings[i]->name);
        }
    }
    const Catalog *basis = &library->catalogs[BUILT_IN_BASIS];
    for (size_t i = 0; i < basis->names.count; i++) {
        if (basis->names.items[i].space == space) {
            spelling_consider(spelling, basis->names.items[i].name);
        }
    }
}

Library *library_create(Names *names) {
    Library *library = memory_zeroed(1, sizeof(Library));
    TypeStore store = {.arena = &library->arena,
                       .names = names,
                       .visits = &library->visits,
                       .makes_built_ins = true,
                       .fuel = INT64_MAX};
    const Primitives *primitives = primitives_create(&store);
    library->foundation =
        (Foundation){names, primitives, &library->visits, {find, suggest, NULL, library}};
    library->primitive = (Binding){.name = names_intern_text(names, "Primitive"),
                                   .space = SPACE_STRUCTURE,
                                   .structure = primitives->structure};
    library->shelf.complete = complete_structure;
    library->shelf.context = library;
    library->shelf.checker =
        checker_create(&library->foundation,
                       (CheckOptions){.discipline = discipline_default(), .is_library = true});
    library->shelf.checker.outer.find = find_from_inside;
    library_catalog(library, BUILT_IN_BASIS);
    return library;
}

void library_destroy(Library *library) {
    shelf_release(&library->shelf);
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        catalog_release(&library->catalogs[which]);
    }
    table_release(&library->basis_structures);
    arena_release(&library->arena);
    free(library);
}

const Foundation *library_foundation(const Library *library) {
    return &library->foundation;
}

void library_verify(Library *library, void (*visit)(const Diagnostic *fault)) {
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        const Catalog *catalog = library_catalog(library, which);
        for (size_t i = 0; i < catalog->names.count; i++) {
            library_find(library, which, catalog->names.items[i].space,
                         catalog->names.items[i].name);
        }
    }
    shelf_visit_faults(&library->shelf, visit);
}
