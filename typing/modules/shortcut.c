#include "typing/modules/shortcut.h"

#include "typing/modules/items.h"
#include "typing/modules/memo.h"
#include "typing/modules/transience.h"

#include <string.h>

typedef struct Route {
    const Sequence *sequence;
    const Station *station; /* NULL if there is none. */
} Route;

static Route find_route(const Memo *memo, const Item *child) {
    for (const Sequence *sequence = memo->sequences; sequence; sequence = sequence->next) {
        for (size_t i = 0; i < sequence->station_count; i++) {
            if (sequence->stations[i].item == child) {
                return (Route){sequence, &sequence->stations[i]};
            }
        }
    }
    return (Route){0};
}

static void enter_context(Checker *checker, Context context) {
    checker->path = context.path;
    checker->types.functor = context.functor;
    checker->nesting = context.nesting;
}

/* Checks the child as if its parent were being checked, and then leaves no trace but its reads. */
static void check_child(Checker *checker, const Memo *parent, Route route) {
    Checker before = *checker;
    size_t mark = scope_mark(&checker->scope);
    checker->reads.mark = mark;
    checker->reads.stamp = ++checker->reads.last_stamp;
    scope_push_entries(&checker->scope, route.sequence->entries, route.station->height);
    enter_context(checker, route.sequence->context);
    check_item(checker, route.station->item);
    enter_context(checker, parent->context);
    scope_restore(&checker->scope, mark);

    checker->reads.mark = before.reads.mark;
    checker->reads.stamp = before.reads.stamp;
    checker->results.count = before.results.count;
    checker->pending.count = before.pending.count;
    checker_forget_open(checker, before.open.count);
    checker->types.name_count = before.types.name_count;
    before.tallies.core_items = checker->tallies.core_items;
    checker->tallies = before.tallies;
}

static bool has_read(const Memo *memo, uint32_t slot) {
    for (uint32_t i = 0; i < memo->read_count; i++) {
        if (memo->reads[i].slot == slot) {
            return true;
        }
    }
    return false;
}

/* Moves the reads noted since `first` to the memo, and passes them on to the item around it. */
static void adopt_reads(Checker *checker, Memo *memo, size_t first) {
    Reads *reads = &checker->reads;
    size_t count = first;
    for (size_t i = first; i < reads->list.count; i++) {
        if (!has_read(memo, reads->list.items[i].slot)) {
            reads->list.items[count++] = reads->list.items[i];
        }
    }
    reads->list.count = first;
    if (count == first) {
        return;
    }
    Arena *arena = &memo->latest->arena;
    size_t old_count = memo->read_count;
    checker->cache->size -= arena->reserved;
    memo->read_count += (uint32_t)(count - first);
    Read *all = ARENA_ARRAY(arena, Read, memo->read_count);
    for (size_t i = 0; i < memo->read_count; i++) {
        all[i] = i < old_count ? memo->reads[i] : reads->list.items[first + i - old_count];
    }
    memo->reads = all;
    checker->cache->size += arena->reserved;
    for (size_t i = old_count; i < memo->read_count; i++) {
        reads_find(reads, &checker->scope, all[i].slot);
    }
}

static void adopt_child(Memo *memo, size_t position, const Memo *old, const Memo *child) {
    memcpy(memo->results + position, child->results, child->result_count * sizeof *memo->results);
    memo->tallies.errors = child->tallies.errors;
    memo->tallies.suggestions = child->tallies.suggestions;
    memo->tallies.doubts_consulted +=
        child->tallies.doubts_consulted - old->tallies.doubts_consulted;
    memo->tallies.polymorphic_non_values +=
        child->tallies.polymorphic_non_values - old->tallies.polymorphic_non_values;
    memo->type_name_count += child->type_name_count - old->type_name_count;
}

static size_t position_of(const Memo *memo, const CheckedItem *result) {
    size_t position = 0;
    while (position < memo->result_count && memo->results[position] != result) {
        position++;
    }
    return position;
}

bool shortcut_check(Checker *checker, const Item *item) {
    Memo *memo = checker->cache && item->patched_child ? memo_of(checker->cache, item) : NULL;
    if (!memo || !memo->is_complete || memo->revision != item->revision_before_patch ||
        checker->doubtful.count || !transience_is_calm(checker) ||
        !memo_is_in_context(checker, memo)) {
        return false;
    }
    Route route = find_route(memo, item->patched_child);
    const Memo *child = memo_of(checker->cache, item->patched_child);
    Memo old = *child;
    size_t position = position_of(memo, old.latest);
    /* A message elsewhere in the item might point into the child. */
    if (!route.station || !route.station->is_calm || !old.is_complete ||
        position == memo->result_count || old.tallies.errors != memo->tallies.errors ||
        old.tallies.suggestions != memo->tallies.suggestions) {
        return false;
    }
    size_t first_read = checker->reads.list.count;
    check_child(checker, memo, route);
    if (!child->is_complete || child->exporter != old.exporter ||
        child->result_count != old.result_count) {
        checker->reads.list.count = first_read;
        memo->is_complete = false;
        return false;
    }
    adopt_reads(checker, memo, first_read);
    adopt_child(memo, position, &old, child);
    memo->revision = item->revision;
    memo_replay(checker, memo);
    return true;
}
