/* Writes SML that applies a member of the library to all its arguments, which are chosen by their
 * types. The choices are pseudo-random, and the same in every run. Owns no memory. */
#pragma once

#include "tests/basis/members.h"
#include "typing/support/buffer.h"

typedef enum Temper {
    TEMPER_MILD,    /* Small arguments of the right types. */
    TEMPER_HOSTILE, /* Extreme ones too, and some of the wrong type. */
} Temper;

typedef struct Caller {
    Interface *interface;
    Temper temper;
    uint64_t random;
} Caller;

/* Returns false, and appends nothing, if a mild call needs a type for which there is no sample. */
bool write_call(Caller *caller, const Member *member, Buffer *out);
