#include "typing/modules/memo.h"

#include "typing/modules/transience.h"

uint32_t reuse_serial(Checker *checker) {
    return checker->cache ? memo_of(checker->cache, checker->item->item)->serial
                          : (uint32_t)checker->results.count;
}

static Context context_of(const Checker *checker) {
    return (Context){checker->path, checker->types.functor, checker->nesting};
}

/* Replaying */

static bool has_doubts(const Checker *checker) {
    return checker->scope.unknowns || checker->doubtful.count;
}

/* What a name means then depends on where it was bound, which reads do not record. */
static bool may_be_shadowed(const Checker *checker) {
    return scope_blind_spot_height(&checker->scope, BLIND_TO_SHADOWING) != 0;
}

bool memo_is_in_context(Checker *checker, const Memo *memo) {
    Context context = context_of(checker);
    if (memo->context.path != context.path || memo->context.functor != context.functor ||
        memo->context.nesting != context.nesting || may_be_shadowed(checker) ||
        (memo->tallies.doubts_consulted && has_doubts(checker))) {
        return false;
    }
    /* The item around it reads all that it does. */
    for (uint32_t i = 0; i < memo->read_count; i++) {
        Read read = memo->reads[i];
        if (reads_find(&checker->reads, &checker->scope, read.slot) != read.binding) {
            return false;
        }
    }
    return !transience_needs_new_names(checker, memo->type_name_count);
}

static void bind_interface(Checker *checker, Interface interface) {
    for (size_t i = 0; i < interface.count; i++) {
        scope_push(&checker->scope, interface.bindings[i]);
    }
}

void memo_replay(Checker *checker, const Memo *memo) {
    bind_interface(checker, memo->interface);
    for (uint32_t i = 0; i < memo->result_count; i++) {
        VECTOR_PUSH(&checker->results, memo->results[i]);
    }
    checker->tallies.errors += memo->tallies.errors;
    checker->tallies.suggestions += memo->tallies.suggestions;
    checker->tallies.polymorphic_non_values += memo->tallies.polymorphic_non_values;
    checker->tallies.doubts_consulted += memo->tallies.doubts_consulted;
    checker->types.name_count += memo->type_name_count;
}

bool reuse_replay(Checker *checker, const Item *item) {
    const Memo *memo = checker->cache ? memo_of(checker->cache, item) : NULL;
    /* A message may speak of anything in scope, so it is made anew each time. */
    if (!memo || !memo->is_complete || memo->revision != item->revision || memo->tallies.errors ||
        memo->tallies.suggestions || !memo_is_in_context(checker, memo)) {
        return false;
    }
    memo_replay(checker, memo);
    return true;
}

/* Recording */

size_t reuse_begin_sequence(const Checker *checker) {
    return checker->cache ? checker->cache->stations.count : 0;
}

void reuse_note_station(Checker *checker, const Item *item) {
    if (checker->cache && checker->cache->current) {
        uint32_t height = (uint32_t)(scope_mark(&checker->scope) - checker->reads.mark);
        VECTOR_PUSH(&checker->cache->stations,
                    (Station){item, height, transience_is_calm(checker)});
    }
}

void reuse_end_sequence(Checker *checker, size_t begun) {
    Cache *cache = checker->cache;
    if (!cache || cache->stations.count == begun) {
        return;
    }
    Arena *arena = &checker->item->arena;
    size_t count = cache->stations.count - begun;
    size_t height = cache->stations.items[cache->stations.count - 1].height;
    Sequence *sequence = ARENA_NEW(arena, Sequence);
    *sequence = (Sequence){
        cache->current->sequences,
        context_of(checker),
        height ? arena_copy(arena, checker->scope.entries.items + checker->reads.mark,
                            height * sizeof(ScopeEntry))
               : NULL,
        arena_copy(arena, cache->stations.items + begun, count * sizeof(Station)),
        count,
    };
    cache->current->sequences = sequence;
    cache->stations.count = begun;
}

static Episode begin(Checker *checker, Memo *memo) {
    Reads *reads = &checker->reads;
    Episode episode = {
        .memo = memo,
        .outer = checker->cache->current,
        .tallies = checker->tallies,
        .mark = scope_mark(&checker->scope),
        .result_count = checker->results.count,
        .read_count = reads->list.count,
        .pending_count = checker->pending.count,
        .open_count = checker->open.count,
        .outer_mark = reads->mark,
        .outer_stamp = reads->stamp,
        .type_name_count = checker->types.name_count,
    };
    checker->cache->current = memo;
    memo->sequences = NULL;
    reads->mark = episode.mark;
    reads->stamp = ++reads->last_stamp;
    return episode;
}

Episode reuse_begin(Checker *checker, const Item *item) {
    return checker->cache ? begin(checker, memo_of(checker->cache, item)) : (Episode){0};
}

Episode reuse_begin_parameter(Checker *checker, size_t position) {
    if (!checker->cache) {
        return (Episode){0};
    }
    Memo *memo = memo_of(checker->cache, checker->item->item);
    for (size_t i = 0; i <= position; i++, memo = memo->next_parameter) {
        memo->next_parameter =
            memo->next_parameter ? memo->next_parameter : memo_create(checker->cache);
    }
    return begin(checker, memo);
}

static void record_reads(Checker *checker, const Episode *episode, CheckedItem *result) {
    Reads *reads = &checker->reads;
    Memo *memo = episode->memo;
    memo->read_count = (uint32_t)(reads->list.count - episode->read_count);
    memo->reads = memo->read_count
                      ? arena_copy(&result->arena, reads->list.items + episode->read_count,
                                   memo->read_count * sizeof(Read))
                      : NULL;
    reads->list.count = episode->read_count;
    reads->mark = episode->outer_mark;
    reads->stamp = episode->outer_stamp;
    for (uint32_t i = 0; i < memo->read_count && reads->stamp; i++) {
        reads_find(reads, &checker->scope, memo->reads[i].slot);
    }
}

/* Takes the item's bindings out of scope. */
static Interface take_interface(Checker *checker, size_t mark, CheckedItem *result) {
    size_t count = scope_mark(&checker->scope) - mark;
    const Binding **bindings = ARENA_ARRAY(&result->arena, const Binding *, count);
    for (size_t i = 0; i < count; i++) {
        bindings[i] = checker->scope.entries.items[mark + i].binding;
    }
    scope_restore(&checker->scope, mark);
    return (Interface){bindings, count, &result->arena};
}

static void record_tallies(Checker *checker, const Episode *episode) {
    const Tallies *before = &episode->tallies;
    Memo *memo = episode->memo;
    memo->tallies.polymorphic_non_values =
        checker->tallies.polymorphic_non_values - before->polymorphic_non_values;
    memo->tallies.doubts_consulted = checker->tallies.doubts_consulted - before->doubts_consulted;
    memo->type_name_count = checker->types.name_count - episode->type_name_count;
    memo->tallies.errors = checker->tallies.errors - before->errors;
    memo->tallies.suggestions = checker->tallies.suggestions - before->suggestions;
    memo->is_complete =
        !(memo->tallies.doubts_consulted && has_doubts(checker)) && !checker_has_stopped(checker);
}

void reuse_end(Checker *checker, const Episode *episode) {
    Memo *memo = episode->memo;
    if (!memo) {
        return;
    }
    CheckedItem *result = checker->results.items[episode->result_count];
    checker->owned.count--;
    record_tallies(checker, episode);
    bool is_transient = transience_is_unsettled(checker, episode);
    is_transient |= transience_needs_new_names(checker, memo->type_name_count);
    memo->is_complete &= !is_transient && item_is_sound(result->item);
    memo->context = context_of(checker);
    memo->revision = result->item->revision;
    checker->cache->current = episode->outer;
    memo->result_count = (uint32_t)(checker->results.count - episode->result_count);
    memo->results = arena_copy(&result->arena, checker->results.items + episode->result_count,
                               memo->result_count * sizeof(CheckedItem *));

    Interface fresh = take_interface(checker, episode->mark, result);
    memo->is_complete &= !may_be_shadowed(checker);
    record_reads(checker, episode, result);
    bool keeps_interface =
        memo->exporter && !is_transient && equivalence_adopt(memo->interface, fresh);
    memo_replace_result(checker->cache, memo, result, keeps_interface);
    memo->interface = keeps_interface ? memo->interface : fresh;
    memo->is_latest_exposed =
        result->has_settled || checker->tallies.transients > episode->tallies.transients;
    checker->tallies.transients += is_transient;
    bind_interface(checker, memo->interface);
}
