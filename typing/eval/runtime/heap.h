/* A copying heap with two generations. Objects are born in a nursery, whose survivors move to the
 * old space, a list of chunks that is copied whole once it has grown enough.
 *
 * Allocation never collects. What does not fit the nursery goes to the old space, beyond the point
 * up to which that has been scanned, and `is_due` asks the machine to collect when it can. So a new
 * object may be filled in without a write barrier. The heap owns all its objects. */
#pragma once

#include "typing/eval/runtime/value.h"
#include "typing/support/vector.h"

typedef struct Chunk Chunk;

typedef struct Heap {
    Value *next;  /* The free part of the nursery. */
    Value *limit; /* Its end, or under stress no further than the next allocation. */
    Value *nursery;
    size_t nursery_bytes;
    bool is_due;
    bool is_stressed;           /* Collect everything at every allocation. */
    VECTOR(Value *) remembered; /* Old fields that may point into the nursery. */
    Chunk *first;
    Chunk *last;
    Chunk *abandoned; /* The old space while it is being copied, and otherwise NULL. */
    Chunk *spare;     /* Of the usual size, for reuse. */
    Chunk *scanned_chunk;
    Value *scanned;
    size_t old_bytes;
    size_t threshold; /* The size at which the old space is collected. */
    size_t cap;       /* On live bytes. */
    size_t peak;
} Heap;

typedef struct Roots {
    Value *values; /* Any may be zero. */
    size_t count;
} Roots;

void heap_start(Heap *heap, size_t cap, bool is_stressed);

/* It may follow an escape from any allocation here, even in the middle of a collection. */
void heap_release(Heap *heap);

/* Returns false if more is alive than the cap allows. */
bool heap_collect(Heap *heap, const Roots *roots, size_t root_count);

/* Raises `peak` to the present size. */
void heap_measure(Heap *heap);

static inline bool heap_has_room(const Heap *heap, size_t words) {
    return heap->limit - heap->next >= (ptrdiff_t)words;
}

/* There must be room. */
static inline Object *heap_take(Heap *heap, size_t words) {
    Object *object = (Object *)heap->next;
    heap->next += words;
    return object;
}

/* For when there is no room. */
Object *heap_overflow(Heap *heap, size_t words);

static inline bool heap_nursery_holds(const Heap *heap, uintptr_t address) {
    return address - (uintptr_t)heap->nursery < heap->nursery_bytes;
}

static inline bool heap_is_young(const Heap *heap, Value value) {
    return value_is_object(value) && heap_nursery_holds(heap, value.bits);
}

/* Whether heap_remember must be told of this store. A field that is young already has been. */
static inline bool heap_store_crosses(const Heap *heap, const Value *field, Value value) {
    return heap_is_young(heap, value) && !heap_nursery_holds(heap, (uintptr_t)field) &&
           !heap_is_young(heap, *field);
}

void heap_remember(Heap *heap, Value *field);
