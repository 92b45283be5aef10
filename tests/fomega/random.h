/* Seeded random numbers (SplitMix64), which are the same on every machine. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Random {
    uint64_t state;
} Random;

/* From 0 to `bound` - 1. */
static inline size_t random_below(Random *random, size_t bound) {
    uint64_t bits = random->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return (size_t)((bits ^ (bits >> 31)) % bound);
}

static inline bool random_one_in(Random *random, size_t count) {
    return !random_below(random, count);
}
