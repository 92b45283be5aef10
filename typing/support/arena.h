/* A region of zeroed memory that is released all at once. A zeroed Arena is an empty one.
 * It starts small, since every declaration has its own. Blocks are aligned for pointers. */
#pragma once

#include "typing/support/memory.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaChunk ArenaChunk;

typedef struct Arena {
    ArenaChunk *chunks; /* Newest first. */
    char *next;         /* The free part of the newest chunk, already zeroed. */
    size_t available;
    size_t reserved; /* Bytes in all chunks. */
} Arena;

#define ARENA_NEW(arena, Type) ((Type *)arena_allocate((arena), sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_allocate((arena), sizeof(Type) * (count)))

/* Starts a chunk with room for at least `size` bytes. */
void arena_grow(Arena *arena, size_t size);

NEVER_NULL static inline void *arena_allocate(Arena *arena, size_t size) {
    size = (size + 7) & ~(size_t)7;
    if (size >= arena->available) {
        arena_grow(arena, size);
    }
    void *block = arena->next;
    arena->next += size;
    arena->available -= size;
    return block;
}

NEVER_NULL void *arena_copy(Arena *arena, const void *block, size_t size);

/* A copy of `length` bytes with a NUL after them. */
NEVER_NULL char *arena_copy_text(Arena *arena, const char *text, size_t length);

bool arena_holds(const Arena *arena, const void *block);

/* Takes over all the blocks of `other`, which is left empty. */
void arena_absorb(Arena *arena, Arena *other);

/* Invalidates every block, but keeps some memory for the next ones. */
void arena_clear(Arena *arena);

void arena_release(Arena *arena);
