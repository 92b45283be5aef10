#include "typing/reuse/shortcut.h"

#include "typing/reuse/open_types.h"

#include <string.h>

/* Where a child stands in its parent's memo. */
typedef struct ChildPlace {
    const Siblings *siblings;
    const Child *child; /* NULL if it is not there. */
    size_t position;    /* Among the results. */
} ChildPlace;

static ChildPlace find_child(const Memo *parent, const Item *item, const CheckedItem *result) {
    size_t position = 0;
    while (position < parent->result_count && parent->results[position] != result) {
        position++;
    }
    for (const Siblings *at = parent->siblings; at && position < parent->result_count;
         at = at->next) {
        for (size_t i = 0; i < at->count; i++) {
            if (at->children[i].item == item) {
                return (ChildPlace){at, &at->children[i], position};
            }
        }
    }
    return (ChildPlace){0};
}

static bool has_read(const Memo *memo, uint32_t slot) {
    for (uint32_t i = 0; i < memo->read_count; i++) {
        if (memo->reads[i].slot == slot) {
            return true;
        }
    }
    return false;
}

/* Adds the reads noted since `first` to those of the memo. */
static void adopt_reads(Checker *checker, Memo *memo, size_t first) {
    Reads *reads = &checker->reads;
    size_t count = 0;
    for (size_t i = first; i < reads->list.count; i++) {
        if (!has_read(memo, reads->list.items[i].slot)) {
            reads->list.items[first + count++] = reads->list.items[i];
        }
    }
    if (!count) {
        return;
    }
    Arena *arena = &memo->latest->arena;
    cache_of(checker)->size -= arena->reserved;
    Read *all = ARENA_ARRAY(arena, Read, memo->read_count + count);
    cache_of(checker)->size += arena->reserved;
    for (size_t i = 0; i < memo->read_count + count; i++) {
        all[i] =
            i < memo->read_count ? memo->reads[i] : reads->list.items[first + i - memo->read_count];
    }
    memo->reads = all;
    memo->read_count += (uint32_t)count;
}

static void adopt_child(Memo *memo, size_t position, const Memo *old, const Memo *child) {
    memcpy(memo->results + position, child->results, child->result_count * sizeof *memo->results);
    for (size_t i = 0; i < COUNT_OF(memo->tallies.all); i++) {
        memo->tallies.all[i] += child->tallies.all[i] - old->tallies.all[i];
    }
    memo->type_name_count += child->type_name_count - old->type_name_count;
}

static bool may_try(Checker *checker, const Memo *memo, const Item *item) {
    return item->patched_child && memo->is_whole && memo->revision == item->revision_before_patch &&
           !checker->options.caret.name && !checker->doubtful.count && !open_types_exist(checker) &&
           memo_is_in_context(checker, memo, item);
}

/* A message elsewhere in the parent might point into the child, or be laid out after it. */
static bool stands_alone(const Memo *parent, const Memo *child, ChildPlace place) {
    return place.child && !place.child->saw_open_types && child->is_whole &&
           child->tallies.errors == parent->tallies.errors &&
           child->tallies.suggestions == parent->tallies.suggestions &&
           child->tallies.margins_consulted == parent->tallies.margins_consulted;
}

bool shortcut_update(Checker *checker, Memo *memo, const Item *item,
                     void (*check)(Checker *checker, const Item *child)) {
    if (!may_try(checker, memo, item)) {
        return false;
    }
    const Memo *child = memo_of(cache_of(checker), item->patched_child);
    Memo old = *child;
    ChildPlace place = find_child(memo, item->patched_child, old.latest);
    if (!stands_alone(memo, &old, place)) {
        return false;
    }
    Checkpoint before = checkpoint_take(checker);
    checker->state.reading = reads_begin(&checker->reads, &checker->scope);
    scope_push_entries(&checker->scope, place.siblings->entries, place.child->height);
    item_context_enter(checker, place.siblings->context);
    check(checker, item->patched_child);

    memo->is_whole = child->is_whole && child->exporter == old.exporter &&
                     child->result_count == old.result_count &&
                     checker->types.early_default_mattered == before.types.early_default_mattered;
    if (memo->is_whole) {
        adopt_reads(checker, memo, before.read_count);
        adopt_child(memo, place.position, &old, child);
        memo->revision = item->revision;
    }
    checkpoint_restore(checker, &before);
    /* This also passes the new reads on to the item around it. */
    return memo->is_whole && memo_is_in_context(checker, memo, item);
}
