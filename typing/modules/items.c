#include "typing/modules/items.h"

#include "typing/core/check.h"
#include "typing/core/pending.h"
#include "typing/modules/structures.h"

static bool is_core(const Declaration *declaration);

static bool are_core(const Item *items) {
    while (items && is_core(items->declaration)) {
        items = items->next;
    }
    return !items;
}

static bool is_core(const Declaration *declaration) {
    if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        return are_core(declaration->module_local.hidden) &&
               are_core(declaration->module_local.visible);
    }
    return declaration->kind < DECLARATION_STRUCTURE;
}

/* Rule 58. */
static void check_local(Checker *checker, const Declaration *local) {
    bool was_in_core_local = checker->state.is_in_core_local;
    checker->state.is_in_core_local = was_in_core_local || is_core(local);
    size_t outside = scope_mark(&checker->scope);
    check_items(checker, local->module_local.hidden, NULL);
    size_t inside = scope_mark(&checker->scope);
    check_items(checker, local->module_local.visible, NULL);
    scope_hide(&checker->scope, outside, inside);
    checker->state.is_in_core_local = was_in_core_local;
}

/* Rule 56. */
static void check_core_item(Checker *checker, const Declaration *declaration) {
    size_t pending = checker->pending.count;
    checker->core_items++;
    check_declaration(checker, declaration);
    pending_end_item(checker, pending);
    if (checker->keeper && checker->pending.count > pending) {
        checker->keeper->settle_early(checker, pending);
    }
    table_release(&checker->misfits);
}

void check_item(Checker *checker, const Item *item) {
    const Declaration *declaration = item->declaration;
    ItemFrame frame = checker_enter_item(checker, item);
    if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        check_local(checker, declaration);
    } else if (declaration->kind >= DECLARATION_STRUCTURE) {
        check_module_declaration(checker, declaration);
    } else {
        check_core_item(checker, declaration);
    }
    checker_must_stop(checker, declaration->span);
    checker_leave_item(checker, frame);
    arena_clear(&checker->scratch);
}

static bool stands_alone(const Item *item) {
    return item->declaration->kind == DECLARATION_SIGNATURE ||
           item->declaration->kind == DECLARATION_FUNCTOR;
}

/* Whether overloading is resolved between two items, the first of which may be NULL. */
static bool resolves_between(const Checker *checker, const Item *previous, const Item *next) {
    switch (checker->dialect.resolution) {
    case RESOLVE_BY_FILE:
        return false;
    case RESOLVE_BY_PHRASE:
        return previous && (previous->ends_phrase || stands_alone(previous) || stands_alone(next));
    default:
        return !checker->state.is_in_core_local && !is_core(next->declaration);
    }
}

static bool resolves_after(const Checker *checker, const Item *first) {
    bool is_at_top_level = first && !first->nesting;
    return checker->dialect.resolution >= RESOLVE_BY_PHRASE ? is_at_top_level
                                                            : !checker->state.is_in_core_local;
}

/* Rules 59 and 60. */
void check_items(Checker *checker, const Item *first, const Item *end) {
    size_t mark = checker->pending.count;
    for (const Item *item = first, *previous = NULL; item != end && !checker_has_stopped(checker);
         previous = item, item = item->next) {
        if (checker->pending.count > mark && resolves_between(checker, previous, item)) {
            pending_resolve(checker, mark);
        }
        (checker->keeper ? checker->keeper->check_item : check_item)(checker, item);
    }
    if (checker->keeper) {
        checker->keeper->end_items(checker);
    }
    if (resolves_after(checker, first)) {
        pending_resolve(checker, mark);
    }
}
