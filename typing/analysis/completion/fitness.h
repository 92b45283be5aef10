/* How well a name suits the type that is expected at the caret. Private to this folder. It changes
 * no type, and what it makes lasts until the next analysis. */
#pragma once

#include "typing/analysis/completion/candidates.h"

typedef enum Fitness {
    FITNESS_UNKNOWN, /* Too little is expected, or the value could have any type. */
    FITNESS_NONE,
    FITNESS_OWNS_TYPE, /* A structure that declares it. */
    FITNESS_WHEN_APPLIED,
    FITNESS_EXACT,
} Fitness;

Fitness fitness_of(const Candidates *candidates, const Binding *binding);
