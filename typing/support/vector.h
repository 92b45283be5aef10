/* A growable array of any type. A zeroed vector is an empty one; its holder owns `items` and
 * releases them with VECTOR_RELEASE. Pushing may move the items. */
#pragma once

#include "typing/support/memory.h"

#include <stdlib.h>

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be bracketed. */         \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

NEVER_NULL static inline void *vector_make_room(void *items, size_t count, size_t *capacity,
                                                size_t size) {
    if (items && count < *capacity) {
        return items;
    }
    size_t wanted = count < 8 ? 16 : 2 * count;
    void *moved = memory_resize(items, wanted, size);
    *capacity = wanted;
    return moved;
}

/* The value must not itself push onto the same vector. */
#define VECTOR_PUSH(vector, ...)                                                                   \
    ((vector)->items = vector_make_room((vector)->items, (vector)->count, &(vector)->capacity,     \
                                        sizeof(*(vector)->items)),                                 \
     (vector)->items[(vector)->count] = (__VA_ARGS__), (void)(vector)->count++)

#define VECTOR_RELEASE(vector)                                                                     \
    (free((vector)->items), (vector)->items = NULL, (vector)->count = (vector)->capacity = 0)
