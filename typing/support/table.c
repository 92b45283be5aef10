#include "typing/support/table.h"

#include "typing/support/memory.h"

#include <stdint.h>
#include <stdlib.h>

static TableSlot *find_slot(const Table *table, const void *first, const void *second) {
    uint64_t hash = ((uint64_t)(uintptr_t)first + 31 * (uint64_t)(uintptr_t)second) *
                    UINT64_C(0x9E3779B97F4A7C15);
    size_t mask = table->capacity - 1;
    for (size_t index = (size_t)(hash >> 32) & mask;; index = (index + 1) & mask) {
        TableSlot *slot = &table->slots[index];
        if (!slot->first || (slot->first == first && slot->second == second)) {
            return slot;
        }
    }
}

static void grow(Table *table) {
    Table old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : 32;
    table->slots = memory_zeroed(table->capacity, sizeof(TableSlot));
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.slots[i].first) {
            *find_slot(table, old.slots[i].first, old.slots[i].second) = old.slots[i];
        }
    }
    free(old.slots);
}

void *table_get(const Table *table, const void *first, const void *second) {
    return table->count ? find_slot(table, first, second)->value : NULL;
}

void table_put(Table *table, const void *first, const void *second, void *value) {
    if (2 * table->count >= table->capacity) {
        grow(table);
    }
    TableSlot *slot = find_slot(table, first, second);
    table->count += !slot->first;
    *slot = (TableSlot){first, second, value};
}

void table_release(Table *table) {
    free(table->slots);
    *table = (Table){0};
}
