#include "typing/fomega/strategy.h"

#include "typing/support/memory.h"

#include <string.h>

static const Strategy STRATEGIES[] = {
    {"std-cbv", "by value; a type abstraction is a value", false, false},
    {"std-cbn", "by name; a type abstraction is a value", true, false},
    {"ml-cbv", "by value, and beneath type abstractions; unsound with effects", false, true},
    {"ml-cbn", "by name, and beneath type abstractions", true, true},
};

size_t strategy_count(void) {
    return COUNT_OF(STRATEGIES);
}

const Strategy *strategy_at(size_t index) {
    return &STRATEGIES[index];
}

const Strategy *strategy_default(void) {
    return &STRATEGIES[0];
}

const Strategy *strategy_named(const char *name) {
    for (size_t index = 0; index < COUNT_OF(STRATEGIES); index++) {
        if (!strcmp(STRATEGIES[index].name, name)) {
            return &STRATEGIES[index];
        }
    }
    return NULL;
}
