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

/* Rule 58. One that holds only Core declarations is itself one. */
static void check_local(Checker *checker, const Declaration *local) {
    bool was_deferring = checker->defers_defaults;
    checker->defers_defaults = was_deferring || is_core(local);
    size_t outside = scope_mark(&checker->scope);
    check_items(checker, local->module_local.hidden);
    size_t inside = scope_mark(&checker->scope);
    check_items(checker, local->module_local.visible);
    scope_hide(&checker->scope, outside, inside);
    checker->defers_defaults = was_deferring;
}

void check_item(Checker *checker, const Item *item) {
    const Declaration *declaration = item->declaration;
    ItemFrame frame = checker_enter_item(checker, item);
    size_t pending = checker->pending.count;
    if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        check_local(checker, declaration);
    } else if (declaration->kind >= DECLARATION_STRUCTURE) {
        check_module_declaration(checker, declaration);
    } else {
        check_declaration(checker, declaration);
    }
    if (!checker->defers_defaults) {
        pending_resolve(checker, pending);
    }
    checker_must_stop(checker, declaration->span);
    checker_leave_item(checker, frame);
    arena_clear(&checker->scratch);
}

void check_items(Checker *checker, const Item *items) {
    for (; items && !checker_has_stopped(checker); items = items->next) {
        check_item(checker, items);
    }
}
