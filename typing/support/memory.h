/* Heap allocation that never returns NULL: running out of memory ends the process with a message,
 * unless the thread has an escape. The caller owns every result and releases it with free(). */
#pragma once

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#if defined(__GNUC__)
#define PRINTF_LIKE(format_index, first_index)                                                     \
    __attribute__((format(printf, format_index, first_index)))
#define NEVER_NULL __attribute__((returns_nonnull))
#else
#define PRINTF_LIKE(format_index, first_index)
#define NEVER_NULL
#endif

NEVER_NULL void *memory_allocate(size_t size);
NEVER_NULL void *memory_zeroed(size_t count, size_t size);
NEVER_NULL void *memory_resize(void *block, size_t count, size_t size);

/* A copy of `length` bytes with a NUL after them. */
NEVER_NULL char *memory_copy_text(const char *text, size_t length);

/* Does what those do when they fail. */
_Noreturn void memory_exhausted(void);

/* A way out, by longjmp, of work that can be given up. A block that could not be resized is still
 * its owner's. */
typedef struct MemoryEscape {
    void (*leave)(void *context); /* Does not return. */
    void *context;
} MemoryEscape;

/* For the calling thread. A zeroed escape is none. */
void memory_set_escape(MemoryEscape escape);
