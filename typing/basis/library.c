#include "typing/basis/library.h"

#include "typing/basis/compiler_structures.h"
#include "typing/core/lookup.h"
#include "typing/modules/items.h"
#include "typing/modules/realize.h"
#include "typing/modules/signatures.h"
#include "typing/syntax/parse.h"

/* A top-level declaration that has been asked for. */
typedef struct Loaded {
    Program program;
    const Environment *bindings; /* NULL while it is being checked. */
} Loaded;

/* Where a structure of the Basis Library stands. */
typedef struct Place {
    const Name *name;
    const Environment *parent; /* NULL at top level. */
} Place;

struct Library {
    Foundation foundation;
    uint64_t visits;
    Arena arena;
    Checker checker;
    Binding primitive; /* The structure Primitive. */
    Catalog catalogs[BUILT_IN_COUNT];
    bool is_indexed[BUILT_IN_COUNT];
    VECTOR(Loaded *) loaded;
    Table loaded_by_entry;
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

static const Catalog *catalog_of(Library *library, BuiltIn which) {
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
    Place *place = ARENA_NEW(&library->arena, Place);
    *place = (Place){binding->name, parent};
    table_put(&library->basis_structures, structure, NULL, place);
    for (uint32_t i = 0; i < structure->count; i++) {
        if (structure->bindings[i]->space == SPACE_STRUCTURE) {
            note_place(library, structure->bindings[i], structure);
        }
    }
}

/* A specification at top level declares what it describes, with types older than any program's. */
static void check_entry(Library *library, const Item *item) {
    Checker *checker = &library->checker;
    const Specification *specification = item->declaration->specification;
    if (item->declaration->kind != DECLARATION_SPECIFICATION) {
        check_item(checker, item);
        return;
    }
    ItemFrame frame = checker_enter_item(checker, item);
    if (specification->kind == SPECIFICATION_STRUCTURE) {
        const ModuleBinding *syntax = specification->structures;
        Signature signature = check_signature(checker, syntax->signature);
        Binding *binding = checker_new_binding(checker, SPACE_STRUCTURE, syntax->name, NULL);
        checker->path = checker_extend_path(checker, NULL, binding->name);
        checker->types.makes_built_ins = true;
        binding->structure = realize_afresh(checker, signature);
        compiler_structure_complete(checker->types.arena, library->loading, binding);
        if (library->loading == BUILT_IN_BASIS) {
            note_place(library, binding, NULL);
        }
        scope_push(&checker->scope, binding);
    } else {
        checker->types.makes_built_ins = true;
        check_specification(checker, specification, scope_mark(&checker->scope), UINT32_MAX);
    }
    checker_leave_item(checker, frame);
}

/* One declaration may be loaded in the middle of another, which it must neither see nor disturb. */
static const Loaded *load(Library *library, BuiltIn which, const CatalogEntry *entry) {
    Loaded *loaded = ARENA_NEW(&library->arena, Loaded);
    VECTOR_PUSH(&library->loaded, loaded);
    table_put(&library->loaded_by_entry, entry, NULL, loaded);

    Checker *checker = &library->checker;
    Checker outer = *checker;
    BuiltIn outer_library = library->loading;
    library->loading = which;
    checker->scope.floor = scope_mark(&checker->scope);
    checker->scratch = (Arena){0};
    checker->path = NULL;
    checker->binds_type_variables = checker->types.makes_built_ins = false;
    checker->types.functor = 0;

    loaded->program = parse_interface(library->foundation.names, entry->source, entry->span);
    check_entry(library, loaded->program.items);
    loaded->bindings = scope_capture(&checker->scope, checker->scope.floor, &library->arena);

    scope_restore(&checker->scope, checker->scope.floor);
    arena_release(&checker->scratch);
    library->loading = outer_library;
    checker->scope.floor = outer.scope.floor;
    checker->scratch = outer.scratch;
    checker->path = outer.path;
    checker->binds_type_variables = outer.binds_type_variables;
    checker->types.makes_built_ins = outer.types.makes_built_ins;
    checker->types.functor = outer.types.functor;
    return loaded;
}

const Binding *library_find(Library *library, BuiltIn which, Namespace space, const Name *name) {
    const Environment *top_level = library->foundation.primitives->top_level;
    const Binding *primitive =
        which == BUILT_IN_BASIS ? environment_find(top_level, space, name) : NULL;
    if (primitive) {
        return primitive;
    }
    const CatalogEntry *entry = catalog_find(catalog_of(library, which), space, name);
    if (!entry) {
        return NULL;
    }
    const Loaded *loaded = table_get(&library->loaded_by_entry, entry, NULL);
    loaded = loaded ? loaded : load(library, which, entry);
    return loaded->bindings ? environment_find(loaded->bindings, space, name) : NULL;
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
    const Place *place = table_get(&library->basis_structures, structure, NULL);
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
    const Catalog *catalog = catalog_of(library, which);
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
    library->checker =
        checker_create(&library->foundation,
                       (CheckOptions){.discipline = discipline_default(), .is_library = true});
    library->checker.outer.find = find_from_inside;
    catalog_of(library, BUILT_IN_BASIS);
    return library;
}

void library_destroy(Library *library) {
    checker_release(&library->checker);
    for (size_t i = 0; i < library->loaded.count; i++) {
        program_destroy(&library->loaded.items[i]->program);
    }
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        catalog_release(&library->catalogs[which]);
    }
    table_release(&library->loaded_by_entry);
    VECTOR_RELEASE(&library->loaded);
    table_release(&library->basis_structures);
    arena_release(&library->arena);
    free(library);
}

const Foundation *library_foundation(const Library *library) {
    return &library->foundation;
}

const Diagnostic *library_verify(Library *library) {
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        const Catalog *catalog = catalog_of(library, which);
        for (size_t i = 0; i < catalog->names.count; i++) {
            library_find(library, which, catalog->names.items[i].space,
                         catalog->names.items[i].name);
        }
    }
    for (size_t i = 0; i < library->loaded.count; i++) {
        for (const Item *item = library->loaded.items[i]->program.items; item; item = item->next) {
            if (item->diagnostics.first) {
                return item->diagnostics.first;
            }
        }
    }
    for (size_t i = 0; i < library->checker.results.count; i++) {
        if (library->checker.results.items[i]->diagnostics.first) {
            return library->checker.results.items[i]->diagnostics.first;
        }
    }
    return NULL;
}
