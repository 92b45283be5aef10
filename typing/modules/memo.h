/* What the cache remembers of one item. Private to cache.c, reuse.c and shortcut.c. */
#pragma once

#include "typing/modules/equivalence.h"
#include "typing/modules/reuse.h"

/* What an item's result depends on, besides its tree and the names that it read. */
typedef struct Context {
    const ModulePath *path;
    uint32_t functor;
    Nesting nesting;
} Context;

/* An item of a sequence, and how much of the sequence's scope it sees. */
struct Station {
    const Item *item;
    uint32_t height; /* Above the mark of the item around it. */
    bool is_calm;    /* Nothing before it was still open. */
};

/* A sequence of items directly inside another, as it was last checked. */
struct Sequence {
    const Sequence *next;
    Context context;
    const ScopeEntry *entries; /* All that the item around it had bound before the last. */
    const Station *stations;
    size_t station_count;
};

struct Memo {
    bool is_complete; /* It was checked to its end, and left nothing to be settled. */
    bool is_latest_exposed;
    uint32_t revision;
    Context context;
    Tallies tallies; /* What checking the item added. */
    uint32_t read_count;
    uint32_t result_count;
    uint32_t type_name_count;
    uint32_t serial;
    const Read *reads;
    CheckedItem **results; /* Its own, then those of the items inside. */
    Interface interface;
    const Sequence *sequences;
    CheckedItem *latest;
    CheckedItem *exporter; /* Holds the interface. It may be older than `latest`. */
    Memo *next_parameter;
};

/* The cache owns each. */
Memo *memo_create(Cache *cache);
Memo *memo_of(Cache *cache, const Item *item);

/* Takes over a new result, and frees or retires those that it replaces. */
void memo_replace_result(Cache *cache, Memo *memo, CheckedItem *result, bool keeps_interface);

/* Whether all that the item depends on outside itself is as it was. */
bool memo_is_in_context(Checker *checker, const Memo *memo);

/* Does to the checker what checking the item did. */
void memo_replay(Checker *checker, const Memo *memo);
