/* The fuzz targets. Each takes any bytes at all, frees what it allocates, and aborts if the product
 * breaks a promise. They need a stack of LIMIT_STACK_SIZE bytes. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct Input {
    const char *bytes;
    size_t length;
} Input;

typedef void Target(Input input);

Target fuzz_sml, fuzz_fomega, fuzz_mlb, fuzz_cm, fuzz_evaluator, fuzz_protocol;

/* Feeds the target, and returns an exit status. It comes from libfuzzer.c or from replay.c. */
int drive(Target *target, int count, char **arguments);

_Noreturn void promise_broken(const char *promise);

static inline void require(bool holds, const char *promise) {
    if (!holds) {
        promise_broken(promise);
    }
}
