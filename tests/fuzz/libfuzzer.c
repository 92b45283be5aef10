/* Drives a target with libFuzzer, whose options the arguments are. */
#include "tests/fuzz/targets.h"

#include <stdint.h>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer has no header for C.
int LLVMFuzzerRunDriver(int *count, char ***arguments, int (*test)(const uint8_t *, size_t));

static Target *chosen;

static int test_one(const uint8_t *bytes, size_t length) {
    chosen((Input){(const char *)bytes, length});
    return 0;
}

int drive(Target *target, int count, char **arguments) {
    chosen = target;
    return LLVMFuzzerRunDriver(&count, &arguments, test_one);
}
