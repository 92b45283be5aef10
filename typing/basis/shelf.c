#include "typing/basis/shelf.h"

#include "typing/core/checkpoint.h"
#include "typing/modules/items.h"
#include "typing/modules/realize.h"
#include "typing/modules/signatures.h"

/* A specification at top level declares what it describes. */
static void check_specified(Shelf *shelf, const Item *item) {
    Checker *checker = &shelf->checker;
    const Specification *specification = item->declaration->specification;
    ItemFrame frame = checker_enter_item(checker, item);
    if (specification->kind == SPECIFICATION_STRUCTURE) {
        const ModuleBinding *syntax = specification->structures;
        Signature signature = check_signature(checker, syntax->signature);
        Binding *binding = checker_new_binding(checker, SPACE_STRUCTURE, syntax->name, NULL);
        checker->state.path = checker_extend_path(checker, NULL, binding->name);
        binding->structure = realize_afresh(checker, signature);
        if (shelf->complete) {
            shelf->complete(shelf->context, binding);
        }
        scope_push(&checker->scope, binding);
    } else {
        check_specification(checker, specification, scope_mark(&checker->scope), UINT32_MAX);
    }
    checker_leave_item(checker, frame);
}

static void check_entry(Shelf *shelf, const Item *item) {
    /* The types of a functor are made anew by each application, and are told by their age. */
    shelf->checker.types.makes_built_ins = item->declaration->kind != DECLARATION_FUNCTOR;
    if (item->declaration->kind == DECLARATION_SPECIFICATION) {
        check_specified(shelf, item);
    } else {
        check_items(&shelf->checker, item, NULL);
    }
}

static const Environment *check_apart(Shelf *shelf, const Item *item) {
    Checker *checker = &shelf->checker;
    Checkpoint outer = checkpoint_take(checker);
    size_t floor = checker->scope.floor;
    Arena scratch = checker->scratch;
    checker->scope.floor = outer.scope_mark;
    checker->scratch = (Arena){0};
    checker->state = (CheckerState){0};
    checker->types.functor = 0;

    check_entry(shelf, item);
    const Environment *bindings =
        scope_capture(&checker->scope, checker->scope.floor, &shelf->arena);

    outer.heights.results = checker->results.count;
    checkpoint_restore(checker, &outer);
    arena_release(&checker->scratch);
    checker->scratch = scratch;
    checker->scope.floor = floor;
    return bindings;
}

const Shelved *shelf_load(Shelf *shelf, const CatalogEntry *entry, EntryParser *parse) {
    Shelved *shelved = table_get(&shelf->by_entry, entry, NULL);
    if (!shelved) {
        shelved = ARENA_NEW(&shelf->arena, Shelved);
        VECTOR_PUSH(&shelf->all, shelved);
        table_put(&shelf->by_entry, entry, NULL, shelved);
        shelved->program = parse(shelf->checker.types.names, entry->source, entry->span);
        shelved->bindings = check_apart(shelf, shelved->program.items);
    }
    return shelved;
}

const Binding *shelved_find(const Shelved *shelved, Namespace space, const Name *name) {
    return shelved->bindings ? environment_find(shelved->bindings, space, name) : NULL;
}

static void visit_list(const DiagnosticList *list, void (*visit)(const Diagnostic *fault)) {
    for (const Diagnostic *each = list->first; each; each = each->next) {
        visit(each);
    }
}

void shelf_visit_faults(const Shelf *shelf, void (*visit)(const Diagnostic *fault)) {
    for (size_t i = 0; i < shelf->all.count; i++) {
        const Program *program = &shelf->all.items[i]->program;
        for (size_t j = 0; j < program->index.count; j++) {
            visit_list(&program->index.items[j].item->diagnostics, visit);
        }
    }
    for (size_t i = 0; i < shelf->checker.results.count; i++) {
        visit_list(&shelf->checker.results.items[i]->diagnostics, visit);
    }
}

void shelf_release(Shelf *shelf) {
    checker_release(&shelf->checker);
    for (size_t i = 0; i < shelf->all.count; i++) {
        program_destroy(&shelf->all.items[i]->program);
    }
    VECTOR_RELEASE(&shelf->all);
    table_release(&shelf->by_entry);
    arena_release(&shelf->arena);
}
