/* The short way to bring a program up to date, for an edit that lies inside one Core item and
 * leaves it one sound item. It takes time for that item, and a few instructions for each of the
 * others. Private to the parser. */
#pragma once

#include "typing/syntax/parse.h"

typedef struct Patch {
    size_t position; /* The item's, in the index. */
    uint32_t length; /* What it must have after the edit. */
    int32_t growth;
} Patch;

/* Returns false if no item holds the edit, or if what surrounds it cannot simply be moved. */
bool patch_plan(const Program *program, uint32_t new_length, Unchanged unchanged, Patch *patch);

/* Declares the fixities that hold where the item starts. */
void patch_declare_fixities(const Program *program, Patch patch, Fixities *fixities);

/* Once the item has its new tree: moves what follows it, and lengthens the items around it. */
void patch_apply(Program *program, Patch patch);
