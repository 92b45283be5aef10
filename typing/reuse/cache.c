/* Who owns the results of items, and for how long. */
#include "typing/reuse/memo.h"

static void destroy_result(Cache *cache, CheckedItem *result) {
    cache->size -= result->arena.reserved;
    checked_item_destroy(result);
}

void cache_release(Cache *cache) {
    for (size_t i = 0; i < cache->memos.count; i++) {
        Memo *memo = cache->memos.items[i];
        if (memo->exporter && memo->exporter != memo->latest) {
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
    VECTOR_RELEASE(&cache->children);
    journal_release(&cache->journal);
    *cache = (Cache){0};
}

void cache_end_run(Checker *checker) {
    Cache *cache = cache_of(checker);
    for (size_t i = 0; i < checker->owned.count; i++) {
        CheckedItem *result = checker->owned.items[i];
        if (cache->unsettled_count) {
            cache->size += result->arena.reserved;
            VECTOR_PUSH(&cache->retired, result);
        } else {
            checked_item_destroy(result);
        }
    }
    checker->owned.count = cache->unsettled_count = 0;
    cache->journal.steps.count = cache->journal.entries.count = 0;
}

Memo *memo_create(Cache *cache) {
    Memo *memo = memory_zeroed(1, sizeof(Memo));
    VECTOR_PUSH(&cache->memos, memo);
    cache->size += sizeof(Memo);
    memo->serial = (uint32_t)cache->memos.count;
    return memo;
}

Memo *memo_of(Cache *cache, const Item *item) {
    FileMemos *file = cache->file;
    while (file->memos.count <= item->identity) {
        VECTOR_PUSH(&file->memos, NULL);
    }
    Memo **memo = &file->memos.items[item->identity];
    return *memo ? *memo : (*memo = memo_create(cache));
}

void memo_replace_result(Cache *cache, Memo *memo, CheckedItem *result, bool keeps_exports) {
    if (memo->latest != memo->exporter && memo->is_latest_exposed) {
        VECTOR_PUSH(&cache->retired, memo->latest);
    } else if (memo->latest != memo->exporter) {
        destroy_result(cache, memo->latest);
    }
    if (!keeps_exports && memo->exporter) {
        VECTOR_PUSH(&cache->retired, memo->exporter);
    }
    memo->exporter = keeps_exports ? memo->exporter : result;
    memo->latest = result;
    cache->size += result->arena.reserved;
}
