#include "typing/syntax/salvage.h"

#include <string.h>

/* The lexer looks this far past a token, as it must to tell `1e~` from `1e~2`. */
enum { LEXER_LOOKAHEAD = 4 };

void item_destroy(Item *item) {
    arena_release(&item->arena);
    free(item);
}

Salvage salvage_start(const Program *old, uint32_t new_length, Unchanged unchanged) {
    uint32_t old_length = old->root ? old->root->length : 0;
    uint32_t shorter = old_length < new_length ? old_length : new_length;
    uint32_t prefix = unchanged.prefix < shorter ? unchanged.prefix : shorter;
    uint32_t suffix = unchanged.suffix < shorter - prefix ? unchanged.suffix : shorter - prefix;
    bool is_same = prefix == old_length && prefix == new_length;
    return (Salvage){
        .old = &old->index,
        .is_kept = memory_zeroed(old->index.count + 1, sizeof(bool)),
        .edit_start = is_same ? UINT32_MAX : prefix,
        .edit_end = is_same ? UINT32_MAX : old_length - suffix,
        .growth = (int64_t)new_length - old_length,
    };
}

void salvage_rewind(Salvage *salvage) {
    memset(salvage->is_kept, 0, salvage->old->count);
    salvage->cursor = 0;
}

/* Where an old item now starts. One that started inside the edit goes to the edit's start. */
static uint32_t new_start(const Salvage *salvage, const ItemEntry *entry) {
    if (entry->start >= salvage->edit_end) {
        return (uint32_t)(entry->start + salvage->growth);
    }
    return entry->start < salvage->edit_start ? entry->start : salvage->edit_start;
}

static bool is_untouched(const Salvage *salvage, const ItemEntry *entry) {
    return entry->start >= salvage->edit_end ||
           (uint64_t)entry->start + entry->item->reach + LEXER_LOOKAHEAD <= salvage->edit_start;
}

const ItemEntry *salvage_find(Salvage *salvage, uint32_t start, uint64_t fixities,
                              uint32_t nesting) {
    for (; salvage->cursor < salvage->old->count; salvage->cursor++) {
        const ItemEntry *entry = &salvage->old->items[salvage->cursor];
        uint32_t place = new_start(salvage, entry);
        if (place > start) {
            break;
        }
        if (place == start && is_untouched(salvage, entry)) {
            const Item *item = entry->item;
            return item_is_sound(item) && item->fixities == fixities && item->nesting == nesting
                       ? entry
                       : NULL;
        }
    }
    return NULL;
}

void salvage_keep(Salvage *salvage, const ItemEntry *entry, uint32_t start, ItemIndex *index) {
    size_t first = (size_t)(entry - salvage->old->items);
    for (uint32_t i = 0; i < entry->size; i++) {
        salvage->is_kept[first + i] = true;
        VECTOR_PUSH(index, (ItemEntry){entry[i].item, entry[i].start - entry->start + start,
                                       entry[i].size, false});
    }
    salvage->cursor = first + entry->size;
}

void salvage_finish(Salvage *salvage, Program *program, ItemIndex index) {
    const ItemEntry *old = program->index.items;
    size_t next = 0;
    program->parsed_count = 0;
    for (size_t i = 0; i < index.count; i++) {
        ItemEntry entry = index.items[i];
        if (!entry.is_new) {
            continue;
        }
        while (next < program->index.count &&
               (salvage->is_kept[next] || new_start(salvage, &old[next]) < entry.start)) {
            next++;
        }
        bool has_predecessor =
            next < program->index.count && new_start(salvage, &old[next]) == entry.start;
        entry.item->identity =
            has_predecessor ? old[next++].item->identity : ++program->last_identity;
        program->parsed_count++;
        program->has_fixity_changes |= entry.item->fixity_change_count > 0;
        program->has_diagnostics |= entry.item->diagnostics.first != NULL;
    }
    for (size_t i = 0; i < program->index.count; i++) {
        if (!salvage->is_kept[i]) {
            item_destroy(old[i].item);
        }
    }
    free(salvage->is_kept);
    VECTOR_RELEASE(&program->index);
    program->index = index;
}
