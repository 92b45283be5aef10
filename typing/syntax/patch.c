#include "typing/syntax/patch.h"

/* An edit this near the start is left to a whole parse, since the item before saw its first token.
 */
enum { SHORTEST_KEYWORD = 3 };

/* The position of the last entry that starts at or before `offset`. There must be one. */
static size_t entry_before(const ItemIndex *index, uint32_t offset) {
    size_t low = 0;
    for (size_t high = index->count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        *(index->items[middle].start <= offset ? &low : &high) = middle;
    }
    return low;
}

/* Steps from an entry that comes before `target` to the next that could hold it. */
static size_t next_towards(const ItemIndex *index, size_t position, size_t target) {
    size_t after = position + index->items[position].size;
    return after > target ? position + 1 : after;
}

static bool holds(const ItemIndex *index, size_t position, size_t target) {
    return position + index->items[position].size > target;
}

/* Whether nothing but closing tokens comes after `offset`. */
static bool ends_plainly(const Declaration *declaration, uint32_t offset) {
    if (declaration->kind == DECLARATION_MODULE_LOCAL) {
        return true;
    }
    const StructureSyntax *syntax = declaration->modules->next ? NULL : declaration->modules->body;
    while (syntax && syntax->kind != STRUCTURE_BODY) {
        bool is_followed =
            syntax->signature ? syntax->signature->span.end > offset
                              : syntax->kind == STRUCTURE_LET && syntax->inner->span.start > offset;
        syntax = is_followed ? NULL : syntax->inner;
    }
    return syntax != NULL;
}

bool patch_plan(const Program *program, uint32_t new_length, Unchanged unchanged, Patch *patch) {
    const ItemIndex *index = &program->index;
    uint32_t old_length = program->root ? program->root->length : 0;
    uint32_t shorter = old_length < new_length ? old_length : new_length;
    if (program->has_errors || !index->count || index->items[0].start > unchanged.prefix ||
        (uint64_t)unchanged.prefix + unchanged.suffix > shorter) {
        return false;
    }
    size_t target = entry_before(index, unchanged.prefix);
    const ItemEntry *entry = &index->items[target];
    const Item *item = entry->item;
    if (item->declaration->kind >= DECLARATION_STRUCTURE || item->fixity_change_count ||
        item->declaration->kind == DECLARATION_EXPRESSION ||
        unchanged.prefix <= entry->start + SHORTEST_KEYWORD ||
        old_length - unchanged.suffix > entry->start + item->length) {
        return false;
    }
    for (size_t at = 0; at < target; at = next_towards(index, at, target)) {
        if (holds(index, at, target) && !ends_plainly(index->items[at].item->declaration,
                                                      entry->start - index->items[at].start)) {
            return false;
        }
    }
    int32_t growth = (int32_t)((int64_t)new_length - old_length);
    *patch = (Patch){target, item->length + (uint32_t)growth, growth};
    return true;
}

void patch_declare_fixities(const Program *program, Patch patch, Fixities *fixities) {
    const ItemIndex *index = &program->index;
    for (size_t at = 0; program->has_fixity_changes && at < patch.position;
         at = next_towards(index, at, patch.position)) {
        if (!holds(index, at, patch.position)) {
            item_declare_fixities(index->items[at].item, fixities);
        }
    }
}

static void lengthen(Item *item, uint32_t offset, uint32_t growth) {
    Declaration *declaration = item->declaration;
    item->length += growth;
    item->reach += growth;
    declaration->span.end += growth;
    StructureSyntax *syntax =
        declaration->kind == DECLARATION_MODULE_LOCAL ? NULL : declaration->modules->body;
    for (; syntax; syntax = syntax->inner) {
        syntax->span.end += syntax->span.end > offset ? growth : 0;
    }
}

void patch_apply(Program *program, Patch patch) {
    ItemIndex *index = &program->index;
    const ItemEntry *entry = &index->items[patch.position];
    uint32_t growth = (uint32_t)patch.growth;
    Item *parent = NULL;
    for (size_t at = 0; at <= patch.position; at = next_towards(index, at, patch.position)) {
        Item *item = index->items[at].item;
        if (!holds(index, at, patch.position)) {
            continue;
        }
        if (parent) {
            parent->patched_child = item;
        }
        parent = item;
        item->revision_before_patch = item->revision;
        item->revision = ++program->last_revision;
        if (at < patch.position) {
            lengthen(item, entry->start - index->items[at].start, growth);
        }
    }
    /* What lies inside a later item is anchored to that item. */
    for (size_t at = patch.position + 1; at < index->count; at += index->items[at].size) {
        index->items[at].item->anchor.offset += growth;
    }
    for (size_t at = patch.position + 1; at < index->count; at++) {
        index->items[at].start += growth;
    }
    program->root->length += growth;
    program->parsed_count = 1;
    program->has_diagnostics |= entry->item->diagnostics.first != NULL;
}
