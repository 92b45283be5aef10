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

static bool is_imported(Checking *checking, BuiltIn which) {
    Checker *checker = &checking->checker;
    return reads_find(&checker->reads, &checker->scope,
                      scope_slot(SPACE_LIBRARY, checking->markers[which]->name));
}

static const Binding *find(void *context, Namespace space, const Name *name) {
    Checking *checking = context;
    if (space <= SPACE_TYPE) {
        const Binding *binding = library_find(library_of(checking), BUILT_IN_BASIS, space, name);
        return binding && is_for_standalone_files(space, name) ? NULL : binding;
    }
    for (BuiltIn which = BUILT_IN_COUNT - 1; which > BUILT_IN_BASIS; which--) {
        const Binding *binding = is_imported(checking, which)
                                     ? library_find(library_of(checking), which, space, name)
                                     : NULL;
        if (binding) {
            return binding;
        }
    }
    return library_find(library_of(checking), BUILT_IN_BASIS, space, name);
}

static void suggest(void *context, Namespace space, Spelling *spelling) {
    const OuterBasis *basis = &library_foundation(library_of(context))->outer;
    basis->suggest(basis->context, space, spelling);
}

OuterBasis imports_outer_basis(Checking *checking) {
    static const char *const NAMES[] = {"$basis", "$smlnj-basis", "$smlnj-lib", "$ml-yacc"};
    Checker *checker = &checking->checker;
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        Binding marker = {.name = names_intern_text(checker->types.names, NAMES[which]),
                          .space = SPACE_LIBRARY};
        checking->markers[which] = arena_copy(&checker->lasting, &marker, sizeof marker);
    }
    return (OuterBasis){find, suggest, checking};
}

/* A library lies beneath the scope, so importing it need only uncover the names that are hidden. */
static void import_library(Checking *checking, const Step *step, BuiltIn which) {
    Scope *scope = &checking->checker.scope;
    size_t count = 0;
    if (scope_mark(scope) > scope->floor) {
        library_exports(library_of(checking), which, &count);
    }
    for (size_t i = 0, ignored; i < count; i++) {
        Export name = library_exports(library_of(checking), which, &ignored)[i];
        const Binding *visible =
            name.library == which ? scope_find(scope, name.space, name.name) : NULL;
        const Binding *own =
            visible ? library_find(library_of(checking), which, name.space, name.name) : NULL;
        if (own != visible && !is_for_standalone_files(name.space, name.name)) {
            scope_push(scope, own);
            VECTOR_PUSH(&checking->uncovered, (Uncovered){step, own});
        }
    }
    scope_push(scope, checking->markers[which]);
}

static void open_basis(Checking *checking, const Step *step) {
    const Environment *basis = checking->bases[step->basis];
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        if (environment_find(basis, SPACE_LIBRARY, checking->markers[which]->name)) {
            import_library(checking, step, which);
        }
    }
    checker_open(&checking->checker, basis);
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

/* The same alias is the same binding in every run, so the items that read it can be reused. */
static const Binding *binding_of_alias(Checker *checker, const Alias *alias) {
    static const char UNKNOWN[SPACE_COUNT];
    const Binding *original = lookup_quietly(checker, alias->space, alias->original);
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
        import_library(checking, step, step->library);
    } else {
        scope_push(&checking->checker.scope, NULL);
    }
}
