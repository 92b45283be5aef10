#include "typing/support/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { SMALLEST_CHUNK = 512, LARGEST_CHUNK = 64 * 1024 };

struct ArenaChunk {
    ArenaChunk *older;
    size_t size;
    char bytes[];
};

void arena_grow(Arena *arena, size_t size) {
    /* Growing by half keeps the unused tail small across thousands of little arenas. */
    size_t wanted = SMALLEST_CHUNK + arena->reserved / 2;
    if (wanted > LARGEST_CHUNK) {
        wanted = LARGEST_CHUNK;
    }
    if (wanted <= size) {
        wanted = size + 8;
    }
    ArenaChunk *chunk = memory_zeroed(1, sizeof(ArenaChunk) + wanted);
    chunk->older = arena->chunks;
    chunk->size = wanted;
    *arena = (Arena){chunk, chunk->bytes, wanted, arena->reserved + wanted};
}

void *arena_copy(Arena *arena, const void *block, size_t size) {
    void *copy = arena_allocate(arena, size);
    if (size) {
        memcpy(copy, block, size);
    }
    return copy;
}

char *arena_copy_text(Arena *arena, const char *text, size_t length) {
    char *copy = arena_allocate(arena, length + 1);
    if (length) {
        memcpy(copy, text, length);
    }
    return copy;
}

bool arena_holds(const Arena *arena, const void *block) {
    const ArenaChunk *chunk = arena->chunks;
    while (chunk && (uintptr_t)block - (uintptr_t)chunk->bytes >= chunk->size) {
        chunk = chunk->older;
    }
    return chunk != NULL;
}

void arena_absorb(Arena *arena, Arena *other) {
    ArenaChunk **end = &arena->chunks;
    while (*end) {
        end = &(*end)->older;
    }
    *end = other->chunks;
    arena->reserved += other->reserved;
    *other = (Arena){0};
}

static void free_chunks(ArenaChunk *chunk) {
    while (chunk) {
        ArenaChunk *older = chunk->older;
        free(chunk);
        chunk = older;
    }
}

void arena_clear(Arena *arena) {
    ArenaChunk *kept = arena->chunks;
    if (!kept) {
        return;
    }
    free_chunks(kept->older);
    kept->older = NULL;
    memset(kept->bytes, 0, kept->size - arena->available);
    *arena = (Arena){kept, kept->bytes, kept->size, kept->size};
}

void arena_release(Arena *arena) {
    free_chunks(arena->chunks);
    *arena = (Arena){0};
}
