/* The four semantics of Harper and Lillibridge, section 3. All are static constants. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct Strategy {
    const char *name;
    const char *summary; /* A few words for help texts. */
    bool is_by_name;     /* Arguments are passed unevaluated. */
    bool is_ml_like;     /* Evaluation proceeds beneath a type abstraction. */
} Strategy;

size_t strategy_count(void);
const Strategy *strategy_at(size_t index);
const Strategy *strategy_default(void);

/* NULL for an unknown name. */
const Strategy *strategy_named(const char *name);

/* Whether effects beneath a type abstraction can make a well-typed program go wrong. */
static inline bool strategy_is_unsound(const Strategy *strategy) {
    return strategy->is_ml_like && !strategy->is_by_name;
}
