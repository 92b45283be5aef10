/* All that checking an item can change, as one value. Owns no memory. */
#pragma once

#include "typing/core/checker.h"

typedef struct StackHeights {
#define STACK(Type, name) size_t name;
#include "typing/core/stacks.def"
#undef STACK
} StackHeights;

typedef struct Checkpoint {
    CheckerState state;
    TypeStore types;
    StackHeights heights;
    size_t scope_mark;
    size_t read_count;
} Checkpoint;

Checkpoint checkpoint_take(const Checker *checker);

/* Puts the checker back as it was. Only the clock goes on, fuel stays spent, and a type that has
 * been settled since stays so. */
void checkpoint_restore(Checker *checker, const Checkpoint *checkpoint);

/* Whether anything but results and bindings has been left for later items to find. */
bool checkpoint_has_leftovers(const Checker *checker, const Checkpoint *checkpoint);
