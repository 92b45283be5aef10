#include "server/system/allocator.h"

#include "server/system/address_space.h"
#include "typing/support/memory.h"

#include <stdlib.h>
#include <sys/mman.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(PRENEX_SANITIZED)

#include <limits.h>
#include <malloc.h>
#include <stdint.h>

enum {
    HUGE_PAGE = 2 * 1024 * 1024,
    BEYOND_FIRST_HEAP = 256 * 1024,
    /* Address space, of which only what is used is ever backed by memory. */
    RESERVE = 128 * 1024 * 1024,
    /* Larger blocks still get mappings of their own, and give them back. */
    LARGEST_BLOCK = 8 * 1024 * 1024,
};

/* Kept until the process ends. */
static char *filler;

/* Each step is advice, so one that fails changes only the speed. */
static void reserve_huge_pages(void) {
    (void)mallopt(M_TOP_PAD, RESERVE);
    (void)mallopt(M_MMAP_THRESHOLD, LARGEST_BLOCK);
    /* What one check frees, the next would have the system clear again. */
    (void)mallopt(M_TRIM_THRESHOLD, INT_MAX);
    /* The heap grows for this block, which then fills it up to the first untouched huge page. */
    filler = malloc(BEYOND_FIRST_HEAP);
    if (filler) {
        size_t length =
            BEYOND_FIRST_HEAP + HUGE_PAGE - ((uintptr_t)filler + BEYOND_FIRST_HEAP) % HUGE_PAGE;
        (void)madvise(filler + length, RESERVE - HUGE_PAGE, MADV_HUGEPAGE);
        filler = memory_resize(filler, length, 1);
    }
}

void allocator_expect_much(void) {
    if (!filler && !address_space_is_scarce()) {
        reserve_huge_pages();
    }
}

/* Each thread would reserve 64 MiB for a heap of its own and, failing that, map every block. */
void allocator_expect_threads(void) {
    if (address_space_is_scarce()) {
        (void)mallopt(M_ARENA_MAX, 1);
    }
}

#else

void allocator_expect_much(void) {
}

void allocator_expect_threads(void) {
}

#endif
