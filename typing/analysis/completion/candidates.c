#include "typing/analysis/completion/candidates.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/queries/matching.h"

#include <string.h>

enum { SHORTEST_PREFIX = 3 };

static bool starts_word(const char *name, const char *at) {
    return at == name || at[-1] == '_' ||
           (isupper((unsigned char)*at) && !isupper((unsigned char)at[-1]));
}

bool candidate_matches(const char *name, const char *typed) {
    if (!*typed || is_symbol(*typed)) {
        return !strncmp(name, typed, strlen(typed));
    }
    for (const char *at = name; *at; at++) {
        if (tolower((unsigned char)*at) == tolower((unsigned char)*typed) &&
            starts_word(name, at)) {
            return name_matches(at, typed);
        }
    }
    return false;
}

/* A structure may start a long name, and a functor a structure. */
static bool is_wanted_space(Wanted wanted, Namespace space) {
    return space == wanted.space || (space == SPACE_STRUCTURE && wanted.space < SPACE_STRUCTURE) ||
           (space == SPACE_FUNCTOR && wanted.space == SPACE_STRUCTURE);
}

static void consider(Candidates *candidates, Wanted wanted, const Binding *binding) {
    if (binding && is_wanted_space(wanted, binding->space) &&
        !(wanted.is_constructor && binding->space == SPACE_VALUE &&
          binding->status == STATUS_VARIABLE) &&
        binding->name->length && candidate_matches(binding->name->text, candidates->typed)) {
        VECTOR_PUSH(&candidates->bindings, binding);
    }
}

static void consider_all(Candidates *candidates, Wanted wanted, const Environment *environment) {
    for (uint32_t i = 0; i < environment->count; i++) {
        consider(candidates, wanted, environment->bindings[i]);
    }
}

/* Finding a built-in name elaborates its declaration, so that comes last. */
static void consider_outer(Candidates *candidates, Checker *checker, Wanted wanted, Namespace space,
                           const Name *name, Table *seen) {
    static const char SPACES[SPACE_COUNT];
    if (is_wanted_space(wanted, space) && candidate_matches(name->text, candidates->typed) &&
        !scope_find(&checker->scope, space, name) && !table_get(seen, name, &SPACES[space])) {
        table_put(seen, name, &SPACES[space], seen);
        consider(candidates, wanted, checker->outer.find(checker->outer.context, space, name));
    }
}

static void consider_libraries(Candidates *candidates, Checker *checker, Wanted wanted) {
    Table seen = {0};
    const Environment *primitives = checker->primitives->top_level;
    for (uint32_t i = 0; i < primitives->count; i++) {
        const Binding *binding = primitives->bindings[i];
        consider_outer(candidates, checker, wanted, binding->space, binding->name, &seen);
    }
    Library *library = candidates->document->session->library;
    const Checking *checking = checker->outer.context;
    /* What only some compiler's prompt has would crowd out the rest. */
    unsigned left_out = strlen(candidates->typed) < SHORTEST_PREFIX ? checking->under_basis : 0;
    for (BuiltIn which = 0; which < BUILT_IN_COUNT; which++) {
        size_t count = 0;
        const CatalogName *exports =
            left_out & (1U << which) ? NULL : library_exports(library, which, &count);
        for (size_t i = 0; i < count; i++) {
            consider_outer(candidates, checker, wanted, exports[i].space, exports[i].name, &seen);
        }
    }
    table_release(&seen);
}

static void consider_modules(Candidates *candidates, const Checker *checker, Wanted wanted,
                             const Declaration *declaration) {
    if (declaration->kind != DECLARATION_STRUCTURE && declaration->kind != DECLARATION_SIGNATURE &&
        declaration->kind != DECLARATION_FUNCTOR) {
        return;
    }
    Namespace space = declaration->kind == DECLARATION_STRUCTURE   ? SPACE_STRUCTURE
                      : declaration->kind == DECLARATION_SIGNATURE ? SPACE_SIGNATURE
                                                                   : SPACE_FUNCTOR;
    for (const ModuleBinding *at = declaration->modules; at; at = at->next) {
        const Name *name = at->name.name;
        if (is_wanted_space(wanted, space) && name->length &&
            candidate_matches(name->text, candidates->typed) &&
            !scope_find(&checker->scope, space, name)) {
            VECTOR_PUSH(&candidates->siblings, (Sibling){space, name});
        }
    }
}

/* The description file of the CM group that lists the member, or NULL. */
static const Source *group_of(const Member *member) {
    return member && member->is_in_group ? location_source(member->mention) : NULL;
}

static int compare_siblings(const void *first, const void *second) {
    const Sibling *left = first;
    const Sibling *right = second;
    int order = name_compare(left->name, right->name);
    return order ? order : (int)left->space - (int)right->space;
}

static void consider_siblings(Candidates *candidates, const Checker *checker, Wanted wanted) {
    const Table *units = &candidates->document->sml->units;
    const Source *source = checker->state.item->item->anchor.source;
    const Source *group = NULL;
    for (size_t i = 0; i < units->capacity && !group; i++) {
        const Member *member = units->slots[i].first;
        group = member && member->source == source ? group_of(member) : NULL;
    }
    for (size_t i = 0; i < units->capacity && group; i++) {
        const Member *member = units->slots[i].first;
        if (member && group_of(member) == group && member->source != source) {
            const Unit *unit = units->slots[i].value;
            for (const Item *item = unit->program.items; item; item = item->next) {
                consider_modules(candidates, checker, wanted, item->declaration);
            }
        }
    }
    if (candidates->siblings.count) {
        qsort(candidates->siblings.items, candidates->siblings.count, sizeof(Sibling),
              compare_siblings);
    }
}

static void gather(void *context, Checker *checker, Wanted wanted) {
    Candidates *candidates = context;
    candidates->item = checker->state.item;
    if (wanted.record) {
        candidates->record = wanted.record;
        return;
    }
    candidates->has_scope = true;
    candidates->space = wanted.space;
    candidates->is_pattern = wanted.is_constructor;
    candidates->bindings.count = candidates->own.count = candidates->siblings.count = 0;
    if (wanted.owner) {
        consider_all(candidates, wanted, wanted.owner);
        return;
    }
    for (size_t i = scope_mark(&checker->scope); i-- > checker->scope.floor;) {
        const Binding *binding = scope_visible_at(&checker->scope, i);
        if (binding && binding->name != checker->options.caret.name) {
            VECTOR_PUSH(&candidates->own, binding);
            consider(candidates, wanted, binding);
        }
    }
    consider_libraries(candidates, checker, wanted);
    consider_siblings(candidates, checker, wanted);
}

static void expect(void *context, Type *type, bool is_argument) {
    Candidates *candidates = context;
    candidates->expected = type;
    candidates->is_argument = is_argument;
}

Caret candidates_caret(Candidates *candidates, const Name *placeholder) {
    return (Caret){placeholder, gather, expect, candidates};
}

void candidates_release(Candidates *candidates) {
    VECTOR_RELEASE(&candidates->bindings);
    VECTOR_RELEASE(&candidates->own);
    VECTOR_RELEASE(&candidates->siblings);
}
