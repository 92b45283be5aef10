#include "typing/eval/runtime/heap.h"

enum {
    NURSERY_BYTES = 4 << 20,
    LEAST_NURSERY_BYTES = 32 << 10,
    CHUNK_WORDS = 32 << 10,
    LEAST_THRESHOLD = 8 << 20,
    GROWTH = 3, /* How much larger than what is alive the old space may get. */
    MOST_REMEMBERED = 64 << 10,
    POISON = 0xD8, /* Makes a wild pointer. */
};

struct Chunk {
    Chunk *next;
    Value *free;
    Value *end;
    Value words[];
};

static size_t smaller(size_t left, size_t right) {
    return left < right ? left : right;
}

static size_t larger(size_t left, size_t right) {
    return left > right ? left : right;
}

static void add_chunk(Heap *heap, size_t words) {
    Chunk *chunk = heap->spare;
    if (chunk && words <= CHUNK_WORDS) {
        heap->spare = chunk->next;
    } else {
        words = larger(words, CHUNK_WORDS);
        chunk = memory_allocate(sizeof(Chunk) + words * sizeof(Value));
        chunk->end = chunk->words + words;
    }
    chunk->next = NULL;
    chunk->free = chunk->words;
    *(heap->last ? &heap->last->next : &heap->first) = chunk;
    heap->last = chunk;
}

static void free_chunks(Chunk *chunk) {
    for (Chunk *next; chunk; chunk = next) {
        next = chunk->next;
        free(chunk);
    }
}

/* Under stress nothing is reused, so that a sanitizer sees every dangling pointer. */
static void recycle_chunks(Heap *heap, Chunk *chunk) {
    for (Chunk *next; chunk; chunk = next) {
        next = chunk->next;
        if (chunk->end - chunk->words == CHUNK_WORDS && !heap->is_stressed) {
            chunk->next = heap->spare;
            heap->spare = chunk;
        } else {
            free(chunk);
        }
    }
}

static void start_old_space(Heap *heap) {
    heap->first = heap->last = NULL;
    heap->old_bytes = 0;
    add_chunk(heap, CHUNK_WORDS);
    heap->scanned_chunk = heap->first;
    heap->scanned = heap->first->words;
}

static inline Object *allocate_old(Heap *heap, size_t words) {
    if (heap->last->end - heap->last->free < (ptrdiff_t)words) {
        add_chunk(heap, words);
    }
    Object *object = (Object *)heap->last->free;
    heap->last->free += words;
    heap->old_bytes += words * sizeof(Value);
    return object;
}

/* Near the cap it leaves some slack, or each collection would bring on the next. */
static void choose_threshold(Heap *heap) {
    size_t wanted = smaller(larger(GROWTH * heap->old_bytes, LEAST_THRESHOLD), heap->cap);
    heap->threshold = larger(wanted, heap->old_bytes + heap->old_bytes / 8);
}

static void empty_nursery(Heap *heap) {
    heap->next = heap->nursery;
    heap->limit = heap->nursery + (heap->is_stressed ? 0 : heap->nursery_bytes / sizeof(Value));
    heap->remembered.count = 0;
    heap->is_due = false;
}

void heap_start(Heap *heap, size_t cap, bool is_stressed) {
    *heap = (Heap){.cap = cap, .is_stressed = is_stressed};
    heap->nursery_bytes = larger(smaller(NURSERY_BYTES, cap / 8), LEAST_NURSERY_BYTES);
    heap->nursery = memory_allocate(heap->nursery_bytes);
    empty_nursery(heap);
    start_old_space(heap);
    choose_threshold(heap);
}

void heap_release(Heap *heap) {
    free(heap->nursery);
    free_chunks(heap->first);
    free_chunks(heap->abandoned);
    free_chunks(heap->spare);
    VECTOR_RELEASE(&heap->remembered);
}

Object *heap_overflow(Heap *heap, size_t words) {
    heap->is_due = true;
    size_t room = heap->nursery_bytes / sizeof(Value) - (size_t)(heap->next - heap->nursery);
    return words <= room ? heap_take(heap, words) : allocate_old(heap, words);
}

void heap_remember(Heap *heap, Value *field) {
    VECTOR_PUSH(&heap->remembered, field);
    heap->is_due |= heap->remembered.count > MOST_REMEMBERED;
}

void heap_measure(Heap *heap) {
    size_t young_bytes = (size_t)(heap->next - heap->nursery) * sizeof(Value);
    heap->peak = larger(heap->peak, heap->old_bytes + young_bytes);
}

static inline Object *move_object(Heap *heap, Object *object) {
    if (object_kind(object) == KIND_MOVED) {
        return object->fields[0].object;
    }
    size_t words = object_words(object_kind(object), object->length);
    Object *copy = allocate_old(heap, words);
    *copy = *object;
    copy->fields[0] = object->fields[0];
    if (words == 3) {
        copy->fields[1] = object->fields[1];
    } else if (words > 3) {
        memcpy(copy->fields + 1, object->fields + 1, (words - 2) * sizeof(Value));
    }
    object->header = KIND_MOVED;
    object->fields[0].object = copy;
    return copy;
}

static inline void move_values(Heap *heap, Value *values, size_t count, bool is_major) {
    for (Value *value = values; value < values + count; value++) {
        bool moves = is_major ? value_is_object(*value) && value->object &&
                                    !(object_tag(value->object) & TAG_CONSTANT)
                              : heap_is_young(heap, *value);
        if (moves) {
            value->object = move_object(heap, value->object);
        }
    }
}

/* Cheney's algorithm: the objects not yet scanned are the queue. */
static inline void move_reachable(Heap *heap, const Roots *roots, size_t root_count,
                                  bool is_major) {
    for (size_t i = 0; i < root_count; i++) {
        move_values(heap, roots[i].values, roots[i].count, is_major);
    }
    Chunk *chunk = heap->scanned_chunk;
    Value *scanned = heap->scanned;
    while (scanned < chunk->free || chunk->next) {
        if (scanned == chunk->free) {
            chunk = chunk->next;
            scanned = chunk->words;
            continue;
        }
        Object *object = (Object *)scanned;
        scanned += object_words(object_kind(object), object->length);
        if (!kind_holds_bytes(object_kind(object))) {
            move_values(heap, object->fields, object->length, is_major);
        }
    }
    heap->scanned_chunk = chunk;
    heap->scanned = scanned;
}

static void collect_nursery(Heap *heap, const Roots *roots, size_t root_count) {
    for (size_t i = 0; i < heap->remembered.count; i++) {
        move_values(heap, heap->remembered.items[i], 1, false);
    }
    move_reachable(heap, roots, root_count, false);
    if (heap->is_stressed) {
        memset(heap->nursery, POISON, (size_t)(heap->next - heap->nursery) * sizeof(Value));
    }
    empty_nursery(heap);
}

static void collect_old_space(Heap *heap, const Roots *roots, size_t root_count) {
    heap->abandoned = heap->first;
    start_old_space(heap);
    move_reachable(heap, roots, root_count, true);
    recycle_chunks(heap, heap->abandoned);
    heap->abandoned = NULL;
    choose_threshold(heap);
}

bool heap_collect(Heap *heap, const Roots *roots, size_t root_count) {
    heap_measure(heap);
    collect_nursery(heap, roots, root_count);
    if (heap->old_bytes <= heap->threshold && !heap->is_stressed) {
        return true;
    }
    collect_old_space(heap, roots, root_count);
    return heap->old_bytes <= heap->cap;
}
