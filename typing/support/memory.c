#include "typing/support/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Thread_local MemoryEscape thread_escape;

void memory_set_escape(MemoryEscape escape) {
    thread_escape = escape;
}

void memory_exhausted(void) {
    if (thread_escape.leave) {
        thread_escape.leave(thread_escape.context);
    }
    (void)fputs("prenex: out of memory\n", stderr);
    _Exit(2);
}

static void *require(void *block) {
    if (!block) {
        memory_exhausted();
    }
    return block;
}

void *memory_allocate(size_t size) {
    return require(malloc(size ? size : 1));
}

void *memory_zeroed(size_t count, size_t size) {
    return require(calloc(count ? count : 1, size));
}

void *memory_resize(void *block, size_t count, size_t size) {
    if (count > SIZE_MAX / size) {
        memory_exhausted();
    }
    return require(realloc(block, count ? count * size : 1));
}

char *memory_copy_text(const char *text, size_t length) {
    char *copy = memory_allocate(length + 1);
    if (length) {
        memcpy(copy, text, length);
    }
    copy[length] = '\0';
    return copy;
}
