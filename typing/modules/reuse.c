#include "typing/modules/reuse.h"

#include "typing/core/scheme.h"
#include "typing/modules/equivalence.h"

/* What an item's result depends on, besides the names that it read. */
typedef struct Context {
    const ModulePath *path;
    uint32_t revision;
    uint32_t functor;
    Nesting nesting;
} Context;

struct Memo {
    bool is_reusable;
    Context context;
    Tallies tallies; /* What checking the item added. */
    uint32_t read_count;
    uint32_t result_count;
    uint32_t type_name_count;
    uint32_t serial;
    const Read *reads;
    CheckedItem *const *results; /* Its own, then those of the items inside. */
    Interface interface;
    CheckedItem *latest;
    CheckedItem *exporter; /* Holds the interface. It may be older than `latest`. */
    bool is_latest_exposed;
    Memo *next_parameter;
};

static void destroy_result(Cache *cache, CheckedItem *result) {
    cache->size -= result->arena.reserved;
    checked_item_destroy(result);
}

void memo_table_invalidate(MemoTable *table) {
    for (size_t i = 0; i < table->memos.count; i++) {
        if (table->memos.items[i]) {
            table->memos.items[i]->is_reusable = false;
        }
    }
}

void cache_release(Cache *cache) {
    for (size_t i = 0; i < cache->memos.count; i++) {
        Memo *memo = cache->memos.items[i];
        if (memo->exporter != memo->latest) {
            checked_item_destroy(memo->exporter);
        }
        if (memo->latest) {
            checked_item_destroy(memo->latest);
        }
        free(memo);
    }
    for (size_t i = 0; i < cache->retired.count; i++) {
        checked_item_destroy(cache->retired.items[i]);
    }
    VECTOR_RELEASE(&cache->memos);
    VECTOR_RELEASE(&cache->retired);
    *cache = (Cache){0};
}

void cache_collect(Cache *cache, Checker *checker) {
    for (size_t i = 0; i < checker->owned.count; i++) {
        CheckedItem *result = checker->owned.items[i];
        if (checker->tallies.transients) {
            cache->size += result->arena.reserved;
            VECTOR_PUSH(&cache->retired, result);
        } else {
            checked_item_destroy(result);
        }
    }
    checker->owned.count = 0;
}

static Memo *memo_create(Cache *cache) {
    Memo *memo = memory_zeroed(1, sizeof(Memo));
    VECTOR_PUSH(&cache->memos, memo);
    cache->size += sizeof(Memo);
    memo->serial = (uint32_t)cache->memos.count;
    return memo;
}

static Memo *memo_of(Cache *cache, const Item *item) {
    MemoTable *table = cache->table;
    while (table->memos.count <= item->identity) {
        VECTOR_PUSH(&table->memos, NULL);
    }
    Memo **memo = &table->memos.items[item->identity];
    return *memo ? *memo : (*memo = memo_create(cache));
}

uint32_t reuse_serial(Checker *checker) {
    return checker->cache ? memo_of(checker->cache, checker->item->item)->serial
                          : (uint32_t)checker->results.count;
}

static Context context_of(const Checker *checker, const Item *item) {
    return (Context){checker->path, item->revision, checker->types.functor, checker->nesting};
}

/* Open variables */

/* Forgets the schemes since `mark` that have been settled, and says whether any are left. */
static bool has_open_schemes(Checker *checker, size_t mark) {
    size_t kept = mark;
    for (size_t i = mark; i < checker->open.count; i++) {
        Type *scheme = checker->open.items[i];
        if (scheme_find_open(&checker->types, scheme, type_begin_walk(&checker->types))) {
            checker->open.items[kept++] = scheme;
        }
    }
    checker->open.count = kept;
    return kept > mark;
}

static bool shows_open_variable(Checker *checker, const Binding *binding, uint64_t walk,
                                Table *seen) {
    if (!binding || binding->space == SPACE_VALUE) {
        return binding && scheme_find_open(&checker->types, binding->scheme, walk);
    }
    const Environment *environment = binding_contents(binding);
    if (!environment || table_get(seen, environment, NULL)) {
        return false;
    }
    table_put(seen, environment, NULL, seen);
    for (uint32_t i = 0; i < environment->count; i++) {
        if (shows_open_variable(checker, environment->bindings[i], walk, seen)) {
            return true;
        }
    }
    return false;
}

/* Whether a later item could still settle something in this one. Such an item is checked by every
 * run, so its readers see new bindings and are checked too, and no settlement is ever undone. */
static bool is_unsettled(Checker *checker, const Episode *episode) {
    if (has_open_schemes(checker, episode->open_count)) {
        Table seen = {0};
        uint64_t walk = type_begin_walk(&checker->types);
        bool is_visible = false;
        for (size_t i = episode->mark; i < scope_mark(&checker->scope) && !is_visible; i++) {
            is_visible =
                shows_open_variable(checker, checker->scope.entries.items[i].binding, walk, &seen);
        }
        table_release(&seen);
        checker->open.count = is_visible ? checker->open.count : episode->open_count;
    }
    return checker->open.count > episode->open_count ||
           checker->pending.count > episode->pending_count;
}

/* A variable must not come to stand for a type declared after it, which is judged by their ages. */
static bool needs_new_type_names(Checker *checker, uint32_t type_name_count) {
    return type_name_count && has_open_schemes(checker, 0);
}

/* Replaying */

static bool has_doubts(const Checker *checker) {
    return checker->scope.unknowns || checker->doubtful.count;
}

static bool is_current(Checker *checker, const Memo *memo, const Item *item) {
    Context context = context_of(checker, item);
    if (!memo->is_reusable || memo->context.revision != context.revision ||
        memo->context.path != context.path || memo->context.functor != context.functor ||
        memo->context.nesting != context.nesting ||
        (memo->tallies.doubts_consulted && has_doubts(checker))) {
        return false;
    }
    /* The item around it reads all that it does. */
    for (const Read *read = memo->reads; read < memo->reads + memo->read_count; read++) {
        if (reads_find(&checker->reads, &checker->scope, read->slot) != read->binding) {
            return false;
        }
    }
    return !needs_new_type_names(checker, memo->type_name_count);
}

static void bind_interface(Checker *checker, Interface interface) {
    for (size_t i = 0; i < interface.count; i++) {
        scope_push(&checker->scope, interface.bindings[i]);
    }
}

bool reuse_replay(Checker *checker, const Item *item) {
    const Memo *memo = checker->cache ? memo_of(checker->cache, item) : NULL;
    if (!memo || !is_current(checker, memo, item)) {
        return false;
    }
    bind_interface(checker, memo->interface);
    for (uint32_t i = 0; i < memo->result_count; i++) {
        VECTOR_PUSH(&checker->results, memo->results[i]);
    }
    checker->tallies.polymorphic_non_values += memo->tallies.polymorphic_non_values;
    checker->tallies.doubts_consulted += memo->tallies.doubts_consulted;
    checker->types.name_count += memo->type_name_count;
    return true;
}

/* Recording */

static Episode begin(Checker *checker, Memo *memo) {
    Reads *reads = &checker->reads;
    Episode episode = {
        memo,
        checker->tallies,
        scope_mark(&checker->scope),
        checker->results.count,
        reads->list.count,
        checker->pending.count,
        checker->open.count,
        reads->mark,
        reads->stamp,
        checker->types.name_count,
    };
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

static void replace_result(Cache *cache, Memo *memo, CheckedItem *result, bool keeps_interface) {
    if (memo->latest != memo->exporter && memo->is_latest_exposed) {
        VECTOR_PUSH(&cache->retired, memo->latest);
    } else if (memo->latest != memo->exporter) {
        destroy_result(cache, memo->latest);
    }
    if (!keeps_interface && memo->exporter) {
        VECTOR_PUSH(&cache->retired, memo->exporter);
    }
    memo->exporter = keeps_interface ? memo->exporter : result;
    memo->latest = result;
    cache->size += result->arena.reserved;
}

static void record_tallies(Checker *checker, const Episode *episode) {
    const Tallies *before = &episode->tallies;
    Memo *memo = episode->memo;
    memo->tallies.polymorphic_non_values =
        checker->tallies.polymorphic_non_values - before->polymorphic_non_values;
    memo->tallies.doubts_consulted = checker->tallies.doubts_consulted - before->doubts_consulted;
    memo->type_name_count = checker->types.name_count - episode->type_name_count;
    /* A message may speak of anything in scope, so it is made anew each time. */
    memo->is_reusable = checker->tallies.errors == before->errors &&
                        checker->tallies.suggestions == before->suggestions &&
                        !(memo->tallies.doubts_consulted && has_doubts(checker)) &&
                        !checker_has_stopped(checker);
}

void reuse_end(Checker *checker, const Episode *episode) {
    Memo *memo = episode->memo;
    if (!memo) {
        return;
    }
    CheckedItem *result = checker->results.items[episode->result_count];
    checker->owned.count--;
    record_tallies(checker, episode);
    bool is_transient = is_unsettled(checker, episode);
    is_transient |= needs_new_type_names(checker, memo->type_name_count);
    memo->is_reusable &= !is_transient && item_is_sound(result->item);
    memo->context = context_of(checker, result->item);
    memo->result_count = (uint32_t)(checker->results.count - episode->result_count);
    memo->results = arena_copy(&result->arena, checker->results.items + episode->result_count,
                               memo->result_count * sizeof(CheckedItem *));

    Interface fresh = take_interface(checker, episode->mark, result);
    record_reads(checker, episode, result);
    bool keeps_interface =
        memo->exporter && !is_transient && equivalence_adopt(memo->interface, fresh);
    replace_result(checker->cache, memo, result, keeps_interface);
    memo->interface = keeps_interface ? memo->interface : fresh;
    memo->is_latest_exposed =
        result->has_settled || checker->tallies.transients > episode->tallies.transients;
    checker->tallies.transients += is_transient;
    bind_interface(checker, memo->interface);
}
