/* Keeps the results of items from one run of the checker to the next. An item is passed over if its
 * tree is the same and every name that it read still has the same binding. If it is checked again
 * and binds the same as before, its old bindings stay in use, so nothing after it notices.
 *
 * Later items point into earlier results, so a replaced result that they may have seen is kept
 * until the whole cache is released. The cache owns every result made with it. */
#pragma once

#include "typing/core/checker.h"

typedef struct Memo Memo;
typedef struct Sequence Sequence;
typedef struct Station Station;

/* The memos of one file, by the identities of its items. A zeroed one is empty. */
typedef struct MemoTable {
    VECTOR(Memo *) memos;
} MemoTable;

/* A zeroed Cache is an empty one. */
struct Cache {
    MemoTable *table; /* Of the file being checked. */
    VECTOR(Memo *) memos;
    VECTOR(CheckedItem *) retired;
    Memo *current;            /* Of the innermost item being checked, or NULL. */
    VECTOR(Station) stations; /* Of the sequences being checked. */
    size_t size;              /* Of all results, in bytes. */
};

/* Has every item of a file checked again. */
void memo_table_invalidate(MemoTable *table);

/* Afterwards the holders of its tables must empty them. */
void cache_release(Cache *cache);

/* Takes over the results of a finished run that belong to no memo. */
void cache_collect(Cache *cache, Checker *checker);

/* Brings the item's bindings into scope and returns true, if it need not be checked. */
bool reuse_replay(Checker *checker, const Item *item);

/* The state of the checker when it began on an item. */
typedef struct Episode {
    Memo *memo; /* NULL if the checker has no cache. */
    Memo *outer;
    Tallies tallies;
    size_t mark;
    size_t result_count;
    size_t read_count;
    size_t pending_count;
    size_t open_count;
    size_t outer_mark;
    uint32_t outer_stamp;
    uint32_t type_name_count;
} Episode;

/* These bracket checker_enter_item and checker_leave_item. At the end, bindings in scope may be
 * replaced by older ones that are as good. */
Episode reuse_begin(Checker *checker, const Item *item);
void reuse_end(Checker *checker, const Episode *episode);

/* The same for the parameter of the current item's `position`th functor. It is never passed over,
 * but keeps its bindings while it can, so that the items of the body need not be checked again. */
Episode reuse_begin_parameter(Checker *checker, size_t position);

/* For a sequence of items inside another: call the second before each item, and the third at the
 * end with what the first returned. */
size_t reuse_begin_sequence(const Checker *checker);
void reuse_note_station(Checker *checker, const Item *item);
void reuse_end_sequence(Checker *checker, size_t begun);

/* A number for the current item, which it keeps from run to run. */
uint32_t reuse_serial(Checker *checker);
