#include "typing/modules/items.h"

#include "typing/core/check.h"
#include "typing/core/pending.h"
#include "typing/modules/reuse.h"
#include "typing/modules/shortcut.h"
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
    bool was_in_core_local = checker->is_in_core_local;
    checker->is_in_core_local = was_in_core_local || is_core(local);
    size_t outside = scope_mark(&checker->scope);
    check_items(checker, local->module_local.hidden, NULL);
    size_t inside = scope_mark(&checker->scope);
    check_items(checker, local->module_local.visible, NULL);
    scope_hide(&checker->scope, outside, inside);
    checker->is_in_core_local = was_in_core_local;
}

void check_item(Checker *checker, const Item *item) {
    if (reuse_replay(checker, item) || shortcut_check(checker, item)) {
        return;
    }
    const Declaration *declaration = item->declaration;
    Episode episode = reuse_begin(checker, item);
    ItemFrame frame = checker_enter_item(checker, item);
    if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        check_local(checker, declaration);
    } else if (declaration->kind >= DECLARATION_STRUCTURE) {
        check_module_declaration(checker, declaration);
    } else {
        size_t pending = checker->pending.count;
        checker->tallies.core_items++;
        check_declaration(checker, declaration);
        pending_end_item(checker, pending);
    }
    checker_must_stop(checker, declaration->span);
    checker_leave_item(checker, frame);
    reuse_end(checker, &episode);
    arena_clear(&checker->scratch);
}

void check_items(Checker *checker, const Item *first, const Item *end) {
    size_t mark = checker->pending.count;
    size_t sequence = reuse_begin_sequence(checker);
    for (const Item *item = first; item != end && !checker_has_stopped(checker);
         item = item->next) {
        if (checker->pending.count > mark && !checker->is_in_core_local &&
            !is_core(item->declaration)) {
            pending_resolve(checker, mark);
        }
        reuse_note_station(checker, item);
        check_item(checker, item);
    }
    reuse_end_sequence(checker, sequence);
    if (!checker->is_in_core_local) {
        pending_resolve(checker, mark);
    }
}
