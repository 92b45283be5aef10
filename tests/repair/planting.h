/* Plants one slip in a right program. It knows nothing of how the search works. */
#pragma once

#include "tests/fomega/random.h"

typedef struct Planted {
    char *text; /* The caller frees it. NULL if the program has no place for the slip. */
    size_t offset;
} Planted;

size_t slip_kind_count(void);

/* As in "drop )". Lent until the next call. */
const char *slip_kind_name(size_t kind);

Planted plant_slip(const char *program, size_t kind, Random *random);
