/* Keeps the results of items from one run of the checker to the next. An item is passed over if its
 * tree is the same and every name that it read still has the same binding. If it is checked again
 * and binds the same as before, its old bindings stay in use, so nothing after it notices.
 *
 * Later items point into earlier results, so a replaced result that they may have seen is kept
 * until the whole cache is released. The cache owns every result made with it. */
#pragma once

#include "typing/core/checker.h"
#include "typing/reuse/journal.h"

typedef struct Memo Memo;
typedef struct Child Child;

/* What is remembered of one file. A zeroed one is empty; its holder releases `memos`. */
struct FileMemos {
    VECTOR(Memo *) memos; /* By the identities of its items. */
    bool defers_defaults; /* An early default has mattered, so the file gets no more. */
};

/* A zeroed Cache is an empty one. */
typedef struct Cache {
    Keeper keeper;   /* First, so that the cache can be found from it. */
    FileMemos *file; /* The one being checked. */
    VECTOR(Memo *) memos;
    VECTOR(CheckedItem *) retired;
    Memo *current;          /* Of the innermost item being checked, or NULL. */
    VECTOR(Child) children; /* Of the items being checked; the innermost one's come last, */
    size_t first_child;     /* from here on. */
    size_t unsettled_count; /* The items of this run that left something for later ones. */
    size_t size;            /* Of all results, in bytes. */
    Journal journal;
} Cache;

/* Has the checker use the cache, which must not move afterwards. */
void cache_attach(Cache *cache, Checker *checker);

/* Call before the checker restarts: takes over the results that belong to no memo. */
void cache_end_run(Checker *checker);

/* Checks a file's items from `first` up to `end`. Returns false if an early default has mattered,
 * and then the whole run must start again. */
bool cache_check_items(Checker *checker, FileMemos *file, const Item *first, const Item *end);

/* Afterwards the holders of its FileMemos must empty them. */
void cache_release(Cache *cache);
