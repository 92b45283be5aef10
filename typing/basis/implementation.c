#include "typing/basis/implementation.h"

#include "typing/basis/shelf.h"

struct Implementation {
    Library *library;
    Shelf shelf;
    Catalog catalog;
    CheckedProgram program;
    Binding built_in; /* The structure BuiltIn, with the checker's primitive types. */
    const Name *primitive;
};

const Binding *implementation_interface(Implementation *implementation, Namespace space,
                                        const Name *name) {
    return library_find(implementation->library, BUILT_IN_BASIS, space, name);
}

/* The interface's signatures are read again, so that they speak of the implementation's types. */
static const Shelved *load(Implementation *implementation, Namespace space, const Name *name) {
    const CatalogEntry *entry = catalog_find(&implementation->catalog, space, name);
    bool is_interface = !entry || name == implementation->primitive;
    if (!entry && space == SPACE_SIGNATURE) {
        entry = catalog_find(library_catalog(implementation->library, BUILT_IN_BASIS), space, name);
    }
    return entry ? shelf_load(&implementation->shelf, entry,
                              is_interface ? parse_interface : parse_part)
                 : NULL;
}

const Binding *implementation_find(Implementation *implementation, Namespace space,
                                   const Name *name) {
    if (space == SPACE_STRUCTURE && name == implementation->built_in.name) {
        return &implementation->built_in;
    }
    const Shelved *shelved = load(implementation, space, name);
    return shelved ? shelved_find(shelved, space, name)
                   : implementation_interface(implementation, space, name);
}

const Item *implementation_declaration(Implementation *implementation, Namespace space,
                                       const Name *name) {
    const Shelved *shelved =
        name == implementation->primitive ? NULL : load(implementation, space, name);
    return shelved ? shelved->program.items : NULL;
}

static const Binding *find(void *implementation, Namespace space, const Name *name) {
    return implementation_find(implementation, space, name);
}

static void suggest(void *context, Namespace space, Spelling *spelling) {
    const Implementation *implementation = context;
    const OuterBasis *basis = &library_foundation(implementation->library)->outer;
    basis->suggest(basis->context, space, spelling);
}

Foundation implementation_foundation(Implementation *implementation) {
    Foundation foundation = *library_foundation(implementation->library);
    foundation.outer = (OuterBasis){find, suggest, NULL, implementation};
    return foundation;
}

Implementation *implementation_create(Library *library) {
    Implementation *implementation = memory_zeroed(1, sizeof(Implementation));
    implementation->library = library;
    Foundation foundation = implementation_foundation(implementation);
    implementation->catalog = catalog_create(foundation.names, BASIS_IMPLEMENTATION);
    implementation->primitive = names_intern_text(foundation.names, "Primitive");
    implementation->built_in = (Binding){.name = names_intern_text(foundation.names, "BuiltIn"),
                                         .space = SPACE_STRUCTURE,
                                         .structure = foundation.primitives->structure};
    /* An empty vector comes from a call, and has every type of element. */
    CheckOptions options = {.discipline = discipline_named("damas-milner"),
                            .keeps_denotations = true,
                            .is_library = true};
    Checker *checker = &implementation->shelf.checker;
    *checker = checker_create(&foundation, options);
    checker->types.fuel = INT64_MAX;
    checker->types.arena = &implementation->shelf.arena;
    implementation->program = checked_program_of(checker);
    return implementation;
}

void implementation_destroy(Implementation *implementation) {
    shelf_release(&implementation->shelf);
    catalog_release(&implementation->catalog);
    free(implementation);
}

const CheckedProgram *implementation_program(const Implementation *implementation) {
    return &implementation->program;
}

void implementation_verify(Implementation *implementation, void (*visit)(const Diagnostic *fault)) {
    const Catalog *catalog = &implementation->catalog;
    for (size_t i = 0; i < catalog->names.count; i++) {
        load(implementation, catalog->names.items[i].space, catalog->names.items[i].name);
    }
    shelf_visit_faults(&implementation->shelf, visit);
}
