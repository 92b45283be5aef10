#include "typing/reuse/memo.h"

#include "typing/reuse/open_types.h"
#include "typing/support/lines.h"

#include <string.h>

ItemContext item_context_of(const Checker *checker) {
    return (ItemContext){checker->state.path, checker->types.functor, checker->state.nesting,
                         checker->state.is_in_core_local};
}

void item_context_enter(Checker *checker, ItemContext context) {
    checker->state.path = context.path;
    checker->types.functor = context.functor;
    checker->state.nesting = context.nesting;
    checker->state.is_in_core_local = context.is_in_core_local;
}

/* Replaying */

static bool is_same_context(ItemContext left, ItemContext right) {
    return left.path == right.path && left.functor == right.functor &&
           left.nesting == right.nesting && left.is_in_core_local == right.is_in_core_local;
}

/* Whether the item asked about a name that an earlier mistake may have hidden. */
static bool is_affected_by_doubts(const Checker *checker, const Memo *memo) {
    return memo->tallies.doubts_consulted && (checker->scope.unknowns || checker->doubtful.count);
}

/* What a name means then depends on where it was bound, which reads do not record. */
static bool may_be_shadowed(const Checker *checker) {
    return scope_blind_spot_height(&checker->scope, BLIND_TO_SHADOWING) != 0;
}

static const char *margin_of(const Item *item, Arena *arena) {
    enum { LINE_END = sizeof "\r\n" - 1 };
    const char *text = item->anchor.source->text;
    uint32_t end = location_span((Location){&item->anchor, {0, 0}}).start;
    uint32_t start = margin_start(text, end);
    start -= start < LINE_END ? start : LINE_END;
    return arena_copy_text(arena, text + start, end - start);
}

static bool has_other_margin(Checker *checker, const Memo *memo, const Item *item) {
    return memo->tallies.margins_consulted &&
           (!memo->margin || strcmp(memo->margin, margin_of(item, &checker->scratch)) != 0);
}

bool memo_is_in_context(Checker *checker, const Memo *memo, const Item *item) {
    if (!is_same_context(memo->context, item_context_of(checker)) || may_be_shadowed(checker) ||
        is_affected_by_doubts(checker, memo) || has_other_margin(checker, memo, item)) {
        return false;
    }
    /* The item around it reads all that it does. */
    for (uint32_t i = 0; i < memo->read_count; i++) {
        if (checker_read(checker, memo->reads[i].slot) != memo->reads[i].binding) {
            return false;
        }
    }
    return !open_types_need_new_names(checker, memo->type_name_count);
}

static void bind_exports(Checker *checker, Exports exports) {
    for (size_t i = 0; i < exports.count; i++) {
        scope_push(&checker->scope, exports.bindings[i]);
    }
}

void memo_replay(Checker *checker, const Memo *memo) {
    bind_exports(checker, memo->exports);
    for (uint32_t i = 0; i < memo->result_count; i++) {
        VECTOR_PUSH(&checker->results, memo->results[i]);
    }
    for (size_t i = 0; i < COUNT_OF(memo->tallies.all); i++) {
        checker->state.tallies.all[i] += memo->tallies.all[i];
    }
    checker->types.name_count += memo->type_name_count;
}

/* Recording */

Recording memo_begin_recording(Checker *checker, Memo *memo) {
    Cache *cache = cache_of(checker);
    Recording recording = {memo, checkpoint_take(checker), cache->current, cache->first_child,
                           cache->unsettled_count};
    cache->current = memo;
    cache->first_child = cache->children.count;
    memo->siblings = NULL;
    checker->state.reading = reads_begin(&checker->reads, &checker->scope);
    return recording;
}

static void record_reads(Checker *checker, const Recording *recording, CheckedItem *result) {
    Reads *reads = &checker->reads;
    Memo *memo = recording->memo;
    size_t first = recording->start.read_count;
    memo->read_count = (uint32_t)(reads->list.count - first);
    memo->reads = memo->read_count ? arena_copy(&result->arena, reads->list.items + first,
                                                memo->read_count * sizeof(Read))
                                   : NULL;
    reads->list.count = first;
    checker->state.reading = recording->start.state.reading;
    for (uint32_t i = 0; i < memo->read_count && checker->state.reading.stamp; i++) {
        checker_read(checker, memo->reads[i].slot);
    }
}

/* Takes the item's bindings out of scope. */
static Exports take_exports(Checker *checker, size_t mark, CheckedItem *result) {
    size_t count = scope_mark(&checker->scope) - mark;
    const Binding **bindings = ARENA_ARRAY(&result->arena, const Binding *, count);
    for (size_t i = 0; i < count; i++) {
        bindings[i] = checker->scope.entries.items[mark + i].binding;
    }
    scope_restore(&checker->scope, mark);
    return (Exports){bindings, count, &result->arena};
}

static void record_effects(Checker *checker, const Recording *recording, CheckedItem *result) {
    const Checkpoint *start = &recording->start;
    Memo *memo = recording->memo;
    for (size_t i = 0; i < COUNT_OF(memo->tallies.all); i++) {
        memo->tallies.all[i] = checker->state.tallies.all[i] - start->state.tallies.all[i];
    }
    memo->type_name_count = checker->types.name_count - start->types.name_count;
    memo->context = item_context_of(checker);
    memo->margin = memo->tallies.margins_consulted ? margin_of(result->item, &result->arena) : NULL;
    memo->revision = result->item->revision;
    memo->result_count = (uint32_t)(checker->results.count - start->heights.results);
    memo->results = arena_copy(&result->arena, checker->results.items + start->heights.results,
                               memo->result_count * sizeof(CheckedItem *));
}

void memo_end_recording(Checker *checker, const Recording *recording) {
    Cache *cache = cache_of(checker);
    Memo *memo = recording->memo;
    const Checkpoint *start = &recording->start;
    CheckedItem *result = checker->results.items[start->heights.results];
    checker->owned.count--;
    cache->current = recording->outer;
    cache->first_child = recording->outer_first_child;
    record_effects(checker, recording, result);

    bool is_cut_short = checker_has_stopped(checker);
    bool is_unsettled = open_types_remain(checker, start);
    is_unsettled |= open_types_need_new_names(checker, memo->type_name_count);
    memo->is_whole = !is_unsettled && !checkpoint_has_leftovers(checker, start) &&
                     item_is_sound(result->item) && !is_affected_by_doubts(checker, memo) &&
                     !is_cut_short;
    Exports fresh = take_exports(checker, start->scope_mark, result);
    memo->is_whole &= !may_be_shadowed(checker);
    record_reads(checker, recording, result);

    /* The next whole check is compared with the last, so that the items after it can still be
     * reused. */
    bool keeps_exports = is_cut_short || (memo->exporter && !is_unsettled &&
                                          equivalence_adopt(memo->exports, fresh));
    memo_replace_result(cache, memo, result, keeps_exports);
    memo->exports = keeps_exports ? memo->exports : fresh;
    memo->is_latest_exposed =
        result->has_settled || cache->unsettled_count > recording->unsettled_count;
    cache->unsettled_count += is_unsettled;
    bind_exports(checker, is_cut_short ? fresh : memo->exports);
}
