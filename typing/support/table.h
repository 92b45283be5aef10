/* A hash map whose keys are pairs of pointers, compared by address. Most users leave the second
 * NULL; the first never is. A zeroed Table is an empty one. It owns its slots and nothing else. */
#pragma once

#include <stddef.h>

typedef struct TableSlot {
    const void *first;
    const void *second;
    void *value;
} TableSlot;

typedef struct Table {
    TableSlot *slots;
    size_t count;
    size_t capacity; /* Zero or a power of two. */
} Table;

/* NULL if the key is absent. */
void *table_get(const Table *table, const void *first, const void *second);
void table_put(Table *table, const void *first, const void *second, void *value);
void table_release(Table *table);
