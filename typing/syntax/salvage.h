/* Finds the items of an earlier parse that a new one can keep. An item is kept if it had no
 * mistake, if neither it nor the token after it was edited, and if the fixities before it are the
 * same. Private to the parser. */
#pragma once

#include "typing/syntax/parse.h"

typedef struct Salvage {
    const ItemIndex *old;
    bool *is_kept; /* By entry. */
    uint32_t edit_start;
    uint32_t edit_end; /* In the old text. */
    int64_t growth;
    size_t cursor; /* Entries before it start before the parser's position. */
} Salvage;

Salvage salvage_start(const Program *old, uint32_t new_length, Unchanged unchanged);

/* Forgets what was kept, for a second pass. */
void salvage_rewind(Salvage *salvage);

/* The entry of the item that can stand at `start` of the new text, or NULL. */
const ItemEntry *salvage_find(Salvage *salvage, uint32_t start, uint64_t fixities,
                              uint32_t nesting);

/* Adds that item and those inside it to `index`. */
void salvage_keep(Salvage *salvage, const ItemEntry *entry, uint32_t start, ItemIndex *index);

/* Makes `index` the program's. Each new item takes the identity of the one that stood in its place,
 * and the items that were not kept are destroyed. */
void salvage_finish(Salvage *salvage, Program *program, ItemIndex index);

void item_destroy(Item *item);
