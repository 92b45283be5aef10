#include "typing/core/checkpoint.h"

#include <string.h>

static StackHeights heights_of(const Checker *checker) {
    return (StackHeights){
#define STACK(Type, name) .name = checker->name.count,
#include "typing/core/stacks.def"
#undef STACK
    };
}

Checkpoint checkpoint_take(const Checker *checker) {
    return (Checkpoint){checker->state, checker->types, heights_of(checker),
                        scope_mark(&checker->scope), checker->reads.list.count};
}

void checkpoint_restore(Checker *checker, const Checkpoint *checkpoint) {
    TypeStore types = checkpoint->types;
    types.clock = checker->types.clock;
    types.fuel = checker->types.fuel;
    types.trail = checker->types.trail;
    checker->types = types;
    checker->state = checkpoint->state;
#define STACK(Type, name) checker->name.count = checkpoint->heights.name;
#include "typing/core/stacks.def"
#undef STACK
    scope_restore(&checker->scope, checkpoint->scope_mark);
    checker->reads.list.count = checkpoint->read_count;
}

bool checkpoint_has_leftovers(const Checker *checker, const Checkpoint *checkpoint) {
    StackHeights heights = heights_of(checker);
    heights.results = checkpoint->heights.results;
    return memcmp(&heights, &checkpoint->heights, sizeof heights) != 0;
}
