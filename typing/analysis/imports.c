#include "typing/analysis/imports.h"

#include "typing/core/lookup.h"

#include <string.h>

static Library *library_of(const Checking *checking) {
    return checking->document->session->library;
}

/* Only a file outside any project sees these without a qualifier. */
static bool is_for_standalone_files(Namespace space, const Name *name) {
    return space == SPACE_TYPE ? !strcmp(name->text, "cont")
                               : !strcmp(name->text, "callcc") || !strcmp(name->text, "throw");
}

void imports_enter(Checking *checking, const Member *member) {
    const Compiler *compiler = member ? member->compiler : document_compiler(checking->document);
    checking->is_in_project =
        member ? !member->is_loose : checking->document->kind == DOCUMENT_PROJECT;
    /* Whatever a lone file meant before there were additions, it still means. */
    checking->over_basis = checking->is_in_project ? compiler->additions : 0;
    checking->under_basis = checking->is_in_project ? 0 : compiler->additions | compiler->prompt;
}

static unsigned imported_libraries(Checking *checking) {
    Checker *checker = &checking->checker;
    unsigned imported = 0;
    for (BuiltIn which = BUILT_IN_BASIS + 1; which < BUILT_IN_COUNT; which++) {
        uint32_t slot = scope_slot(SPACE_LIBRARY, checking->markers[which]->name);
        imported |= checker_read(checker, slot) ? 1U << which : 0;
    }
    return imported;
}

static const Binding *find(void *context, Namespace space, const Name *name) {
    Checking *checking = context;
    Library *library = library_of(checking);
    if (space < SPACE_STRUCTURE || space > SPACE_FUNCTOR) {
        const Binding *binding = library_find(library, BUILT_IN_BASIS, space, name);
        return binding && checking->is_in_project && is_for_standalone_files(space, name) ? NULL
                                                                                          : binding;
    }
    unsigned visible = imported_libraries(checking) | checking->over_basis | LIBRARY_BIT(BASIS);
    const Binding *binding = library_find_among(library, visible, space, name);
    checking->has_missed_module |= !binding && !checking->is_in_project;
    return binding ? binding : library_find_among(library, checking->under_basis, space, name);
}

static const Environment *extend(void *context, const Environment *structure) {
    const Checking *checking = context;
    return library_extend(library_of(checking), checking->under_basis, structure);
}

static void suggest(void *context, Namespace space, Spelling *spelling) {
    const OuterBasis *basis = &library_foundation(library_of(context))->outer;
    basis->suggest(basis->context, space, spelling);
}

OuterBasis imports_outer_basis(Checking *checking) {
    static const char *const NAMES[] = {
#define LIBRARY(constant, needs) "$" #constant,
#include "typing/basis/libraries.def"
#undef LIBRARY
    };
    Checker *checker = &checking->checker;
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        Binding marker = {.name = names_intern_text(checker->types.names, NAMES[which]),
                          .space = SPACE_LIBRARY};
        checking->markers[which] = arena_copy(&checker->lasting, &marker, sizeof marker);
    }
    return (OuterBasis){find, suggest, extend, checking};
}

/* A library lies beneath the scope, so importing it need only uncover the names that are hidden. */
static void import_library(Checking *checking, BuiltIn which) {
    Scope *scope = &checking->checker.scope;
    size_t count = 0;
    const CatalogName *exports = scope_mark(scope) > scope->floor
                                     ? library_exports(library_of(checking), which, &count)
                                     : NULL;
    for (size_t i = 0; i < count; i++) {
        CatalogName name = exports[i];
        const Binding *visible = scope_find(scope, name.space, name.name);
        const Binding *own =
            visible ? library_find(library_of(checking), which, name.space, name.name) : NULL;
        if (own != visible && !is_for_standalone_files(name.space, name.name)) {
            scope_push(scope, own);
        }
    }
    scope_push(scope, checking->markers[which]);
}

static void open_basis(Checking *checking, const Step *step) {
    const Environment *basis = checking->bases[step->basis];
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        if (environment_find(basis, SPACE_LIBRARY, checking->markers[which]->name)) {
            import_library(checking, which);
        }
    }
    lookup_open(&checking->checker, basis);
}

static Binding unknown_module(Checker *checker, Namespace space) {
    Signature signature = {checker->primitives->unknown, UINT32_MAX};
    if (space == SPACE_FUNCTOR) {
        Functor functor = {signature, NULL, checker->primitives->unknown, UINT32_MAX};
        return (Binding){.space = SPACE_FUNCTOR,
                         .functor = arena_copy(&checker->lasting, &functor, sizeof functor)};
    }
    return space == SPACE_SIGNATURE
               ? (Binding){.space = SPACE_SIGNATURE, .signature = signature}
               : (Binding){.space = SPACE_STRUCTURE, .structure = signature.environment};
}

static const Binding *as_extended(Checker *checker, const Binding *structure) {
    static const char EXTENDED;
    Binding *copy = table_get(&checker->interned, structure, &EXTENDED);
    if (!copy && !structure->structure->is_incomplete) {
        copy = binding_copy(&checker->lasting, structure);
        copy->structure = environment_as_incomplete(&checker->lasting, structure->structure);
        table_put(&checker->interned, structure, &EXTENDED, copy);
        denote_stand_in(checker, copy, structure);
    }
    return copy ? copy : structure;
}

/* The same alias is the same binding in every run, so the items that read it can be reused. */
static const Binding *binding_of_alias(Checker *checker, const Alias *alias) {
    static const char UNKNOWN[SPACE_COUNT];
    const Binding *original = lookup_quietly(checker, alias->space, alias->original);
    if (original) {
        checker_note_fact(checker, (Fact){.binding = original});
    }
    if (original && alias->space == SPACE_STRUCTURE &&
        lookup_may_be_extended(checker, original->structure)) {
        original = as_extended(checker, original);
    }
    if (original && alias->name == alias->original) {
        return original;
    }
    if (!original && !checker->scope.unknowns && !lookup_is_doubtful(checker, alias->original)) {
        lookup_report_unbound(checker, alias->space, alias->original, alias->location);
    }
    const void *key = original ? (const void *)original : &UNKNOWN[alias->space];
    Binding *binding = table_get(&checker->interned, key, alias->name);
    if (!binding) {
        Binding unknown = original ? (Binding){0} : unknown_module(checker, alias->space);
        binding = original ? binding_copy(&checker->lasting, original)
                           : arena_copy(&checker->lasting, &unknown, sizeof unknown);
        binding->name = alias->name;
        table_put(&checker->interned, key, alias->name, binding);
        denote_stand_in(checker, binding, original);
    }
    return binding;
}

static void bind_aliases(Checker *checker, const Alias *aliases) {
    VECTOR(const Binding *) bindings = {0};
    for (; aliases; aliases = aliases->next) {
        VECTOR_PUSH(&bindings, binding_of_alias(checker, aliases));
    }
    for (size_t i = 0; i < bindings.count; i++) {
        scope_push(&checker->scope, bindings.items[i]);
    }
    VECTOR_RELEASE(&bindings);
}

void imports_bind(Checking *checking, const Step *step) {
    if (checker_has_stopped(&checking->checker)) {
        return;
    }
    if (step->kind == STEP_OPEN) {
        open_basis(checking, step);
    } else if (step->kind == STEP_ALIAS) {
        bind_aliases(&checking->checker, step->aliases);
    } else if (step->kind == STEP_LIBRARY) {
        import_library(checking, step->library);
    } else if (step->kind == STEP_VIEW) {
        const Scope *scope = &checking->checker.scope;
        checking->bases[step->basis] = scope_capture(scope, scope->floor, &checking->arena);
    } else if (step->kind == STEP_UNKNOWN_BASIS) {
        scope_push_blind_spots(&checking->checker.scope, BLIND_TO_BASIS);
    } else {
        scope_push(&checking->checker.scope, NULL);
    }
}
