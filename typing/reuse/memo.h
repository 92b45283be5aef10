/* What the cache remembers of one item. Private to this folder. */
#pragma once

#include "typing/core/checkpoint.h"
#include "typing/reuse/cache.h"
#include "typing/reuse/equivalence.h"

/* What an item's result depends on, besides its tree and the names that it read. */
typedef struct ItemContext {
    const ModulePath *path;
    uint32_t functor;
    Nesting nesting;
    bool is_in_core_local;
} ItemContext;

/* An item directly inside another, and what it saw there. */
struct Child {
    const Item *item;
    uint32_t height;     /* How many entries of the scope its parent had added before it. */
    bool saw_open_types; /* It could have settled something that an earlier item left. */
};

/* The children of one body, or of one half of a `local`, as they were last checked. */
typedef struct Siblings {
    const struct Siblings *next;
    ItemContext context;
    const ScopeEntry *entries; /* All that their parent had bound before the last of them. */
    const Child *children;
    size_t count;
} Siblings;

struct Memo {
    /* It was checked to its end and left only bindings, so what follows says all that it did. */
    bool is_whole;
    uint32_t revision;
    ItemContext context;
    const char *margin; /* If it consulted that: the text before it, from the last line end on. */
    Tallies tallies;    /* What checking the item added. */
    uint32_t type_name_count;
    uint32_t serial;
    uint32_t read_count;
    uint32_t result_count;
    const Read *reads;
    CheckedItem **results; /* Its own, then those of the items inside. */
    Exports exports;
    const Siblings *siblings;
    CheckedItem *latest;
    CheckedItem *exporter;  /* Holds the exports. It may be older than `latest`. */
    bool is_latest_exposed; /* Other items may point into `latest` even so. */
    Memo *next_parameter;
};

static inline Cache *cache_of(const Checker *checker) {
    return (Cache *)checker->keeper;
}

/* The cache owns each. */
Memo *memo_create(Cache *cache);
Memo *memo_of(Cache *cache, const Item *item);

/* Takes over a new result, and frees or retires those that it replaces. */
void memo_replace_result(Cache *cache, Memo *memo, CheckedItem *result, bool keeps_exports);

ItemContext item_context_of(const Checker *checker);
void item_context_enter(Checker *checker, ItemContext context);

/* Whether all that the item depends on outside itself is as it was. */
bool memo_is_in_context(Checker *checker, const Memo *memo, const Item *item);

/* Does to the checker what checking the item did. */
void memo_replay(Checker *checker, const Memo *memo);

/* These bracket the checking of an item, or of a functor's parameter. At the end, bindings in scope
 * may be replaced by older ones that are as good. */
typedef struct Recording {
    Memo *memo;
    Checkpoint start;
    Memo *outer;
    size_t outer_first_child;
    size_t unsettled_count;
} Recording;

Recording memo_begin_recording(Checker *checker, Memo *memo);
void memo_end_recording(Checker *checker, const Recording *recording);
