/* The steps that the cache takes over from the checker. */
#include "typing/modules/items.h"
#include "typing/modules/structures.h"
#include "typing/reuse/early_defaults.h"
#include "typing/reuse/memo.h"
#include "typing/reuse/open_types.h"
#include "typing/reuse/shortcut.h"

/* A message may speak of anything in scope, so it is made anew each time. */
static bool can_replay(Checker *checker, const Memo *memo, const Item *item) {
    return memo->is_whole && memo->revision == item->revision && !memo->tallies.errors &&
           !memo->tallies.suggestions && memo_is_in_context(checker, memo, item);
}

static void check_or_reuse(Checker *checker, const Item *item) {
    Memo *memo = memo_of(cache_of(checker), item);
    if (can_replay(checker, memo, item) || shortcut_update(checker, memo, item, check_or_reuse)) {
        memo_replay(checker, memo);
        return;
    }
    Recording recording = memo_begin_recording(checker, memo);
    check_item(checker, item);
    memo_end_recording(checker, &recording);
}

static void check_child(Checker *checker, const Item *item) {
    Cache *cache = cache_of(checker);
    if (cache->current) {
        uint32_t height = (uint32_t)(scope_mark(&checker->scope) - checker->state.reading.mark);
        VECTOR_PUSH(&cache->children, (Child){item, height, open_types_exist(checker)});
    } else {
        journal_note(&cache->journal, &checker->scope, cache->file, item);
    }
    check_or_reuse(checker, item);
}

static void record_siblings(Checker *checker) {
    Cache *cache = cache_of(checker);
    size_t count = cache->children.count - cache->first_child;
    if (!count) {
        return;
    }
    Arena *arena = &checker->state.item->arena;
    const Child *children = cache->children.items + cache->first_child;
    size_t height = children[count - 1].height;
    Siblings siblings = {
        cache->current->siblings,
        item_context_of(checker),
        height ? arena_copy(arena, checker->scope.entries.items + checker->state.reading.mark,
                            height * sizeof(ScopeEntry))
               : NULL,
        arena_copy(arena, children, count * sizeof(Child)),
        count,
    };
    cache->current->siblings = arena_copy(arena, &siblings, sizeof siblings);
    cache->children.count = cache->first_child;
}

/* A parameter is never passed over, but keeps its bindings while it can, so that the items of the
 * functor's body need not be checked again. */
static void record_parameter(Checker *checker, const ModuleBinding *functor, size_t position) {
    Cache *cache = cache_of(checker);
    Memo *memo = cache->current;
    for (size_t i = 0; i <= position; i++, memo = memo->next_parameter) {
        memo->next_parameter = memo->next_parameter ? memo->next_parameter : memo_create(cache);
    }
    Recording recording = memo_begin_recording(checker, memo);
    check_parameter(checker, functor);
    memo_end_recording(checker, &recording);
}

static void settle_early(Checker *checker, size_t mark) {
    if (!cache_of(checker)->file->defers_defaults) {
        early_defaults_give(checker, mark);
    }
}

static uint32_t serial(Checker *checker) {
    return cache_of(checker)->current->serial;
}

void cache_attach(Cache *cache, Checker *checker) {
    cache->keeper = (Keeper){check_child, record_parameter, settle_early, record_siblings, serial};
    checker->keeper = &cache->keeper;
}

bool cache_check_items(Checker *checker, FileMemos *file, const Item *first, const Item *end) {
    cache_of(checker)->file = file;
    checker->types.early_default_mattered = false;
    check_items(checker, first, end);
    bool is_given_up = checker->is_cut_short && checker->options.watcher.is_hasty;
    if (file->defers_defaults || !checker->types.early_default_mattered || is_given_up) {
        return true;
    }
    file->defers_defaults = true;
    for (size_t i = 0; i < file->memos.count; i++) {
        if (file->memos.items[i]) {
            file->memos.items[i]->is_whole = false;
        }
    }
    return false;
}
