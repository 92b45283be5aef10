#include "typing/basis/library.h"

#include "typing/basis/catalog.h"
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

struct Library {
    Foundation foundation;
    uint64_t visits;
    Arena arena;
    Checker checker;
    Binding primitive; /* The structure Primitive. */
    VECTOR(Export) exports;
    Catalog catalogs[BUILT_IN_COUNT];
    bool is_indexed[BUILT_IN_COUNT];
    VECTOR(Loaded *) loaded;
    Table loaded_by_entry;
    BuiltIn loading; /* The one whose declaration is being checked. */
};

/* The index */

static void index_library(Library *library, BuiltIn which) {
    static const Source *const SOURCES[] = {BASIS_INTERFACE, SMLNJ_BASIS_INTERFACE,
                                            SMLNJ_LIB_INTERFACE, ML_YACC_INTERFACE};
    if (library->is_indexed[which]) {
        return;
    }
    Catalog *catalog = &library->catalogs[which];
    *catalog = catalog_create(library->foundation.names, SOURCES[which]);
    for (size_t i = 0; i < catalog->names.count; i++) {
        CatalogName declared = catalog->names.items[i];
        VECTOR_PUSH(&library->exports, (Export){which, declared.space, declared.name});
    }
    library->is_indexed[which] = true;
}

/* Loading */

/* A specification at top level declares what it describes, with types older than any program's. */
static void check_entry(Checker *checker, const Item *item) {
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
    check_entry(checker, loaded->program.items);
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
    index_library(library, which);
    const CatalogEntry *entry = catalog_find(&library->catalogs[which], space, name);
    if (!entry) {
        return NULL;
    }
    const Loaded *loaded = table_get(&library->loaded_by_entry, entry, NULL);
    loaded = loaded ? loaded : load(library, which, entry);
    return loaded->bindings ? environment_find(loaded->bindings, space, name) : NULL;
}

const Export *library_exports(Library *library, BuiltIn which, size_t *count) {
    index_library(library, which);
    *count = library->exports.count;
    return library->exports.items;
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
    return own ? own : find(library, space, name);
}

static void suggest(void *context, Namespace space, Spelling *spelling) {
    const Library *library = context;
    const Environment *top_level = library->foundation.primitives->top_level;
    for (uint32_t i = 0; i < top_level->count; i++) {
        if (top_level->bindings[i]->space == space) {
            spelling_consider(spelling, top_level->bindings[i]->name);
        }
    }
    for (size_t i = 0; i < library->exports.count; i++) {
        if (library->exports.items[i].space == space &&
            library->exports.items[i].library == BUILT_IN_BASIS) {
            spelling_consider(spelling, library->exports.items[i].name);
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
        (Foundation){names, primitives, &library->visits, {find, suggest, library}};
    library->primitive = (Binding){.name = names_intern_text(names, "Primitive"),
                                   .space = SPACE_STRUCTURE,
                                   .structure = primitives->structure};
    library->checker =
        checker_create(&library->foundation,
                       (CheckOptions){.discipline = discipline_default(), .is_library = true});
    library->checker.outer.find = find_from_inside;
    index_library(library, BUILT_IN_BASIS);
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
    VECTOR_RELEASE(&library->exports);
    arena_release(&library->arena);
    free(library);
}

const Foundation *library_foundation(const Library *library) {
    return &library->foundation;
}

const Diagnostic *library_verify(Library *library) {
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        index_library(library, which);
    }
    for (size_t i = 0; i < library->exports.count; i++) {
        Export exported = library->exports.items[i];
        library_find(library, exported.library, exported.space, exported.name);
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
