/* GMP's memory. GMP aborts when it gets none, so here it draws on typing/support/memory.h instead.
 * An escape from there leaves its numbers half made and its temporary blocks unfreed, so a run
 * keeps a list of the blocks, and frees them all without looking at any number. */
#pragma once

#include "typing/support/vector.h"

typedef VECTOR(void *) IntegerBlocks;

/* Call it before using GMP. It holds for the whole process. */
void integer_memory_install(void);

/* Between these two, every block that GMP makes on this thread is listed in `blocks`, which starts
 * zeroed. The second frees those that are left, so their numbers are not to be cleared. */
void integer_memory_track(IntegerBlocks *blocks);
void integer_memory_release(IntegerBlocks *blocks);
