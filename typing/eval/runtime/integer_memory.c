#include "typing/eval/runtime/integer_memory.h"

#include <gmp.h>
#include <stdatomic.h>
#include <stdbool.h>

static _Thread_local IntegerBlocks *tracked;

/* The list is short, and a temporary block is near its end. NULL if the block is not in it. */
static void **entry_of(const void *block) {
    for (size_t i = tracked ? tracked->count : 0; i > 0; i--) {
        if (tracked->items[i - 1] == block) {
            return &tracked->items[i - 1];
        }
    }
    return NULL;
}

/* The entry comes first, since making it may fail too. */
static void *allocate(size_t size) {
    if (!tracked) {
        return memory_allocate(size);
    }
    VECTOR_PUSH(tracked, NULL);
    return tracked->items[tracked->count - 1] = memory_allocate(size);
}

static void *resize(void *block, size_t old_size, size_t size) {
    (void)old_size;
    void **entry = entry_of(block);
    void *moved = memory_resize(block, size, 1);
    if (entry) {
        *entry = moved;
    }
    return moved;
}

static void release(void *block, size_t size) {
    (void)size;
    void **entry = entry_of(block);
    if (entry) {
        *entry = tracked->items[--tracked->count];
    }
    free(block);
}

void integer_memory_install(void) {
    static atomic_bool is_installed;
    if (!atomic_load(&is_installed)) {
        mp_set_memory_functions(allocate, resize, release);
        atomic_store(&is_installed, true);
    }
}

void integer_memory_track(IntegerBlocks *blocks) {
    integer_memory_install();
    tracked = blocks;
}

void integer_memory_release(IntegerBlocks *blocks) {
    for (size_t i = 0; i < blocks->count; i++) {
        free(blocks->items[i]);
    }
    VECTOR_RELEASE(blocks);
    tracked = NULL;
}
