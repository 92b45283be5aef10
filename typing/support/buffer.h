/* Text under construction. A zeroed Buffer is an empty one; its holder ends with either
 * buffer_take or buffer_release. */
#pragma once

#include "typing/support/arena.h"
#include "typing/support/memory.h"

#include <stdarg.h>
#include <stddef.h>

typedef struct Buffer {
    char *bytes; /* NULL, or `length` bytes and a NUL. */
    size_t length;
    size_t capacity;
} Buffer;

void buffer_append(Buffer *buffer, const char *text);
void buffer_append_bytes(Buffer *buffer, const char *bytes, size_t length);
void buffer_append_byte(Buffer *buffer, char byte);
void buffer_append_repeated(Buffer *buffer, char byte, size_t count);
PRINTF_LIKE(2, 3) void buffer_format(Buffer *buffer, const char *format, ...);
PRINTF_LIKE(2, 0) void buffer_format_list(Buffer *buffer, const char *format, va_list arguments);

/* Formatted text that lives in `arena`. */
PRINTF_LIKE(2, 0)
const char *arena_format_list(Arena *arena, const char *format, va_list arguments);

PRINTF_LIKE(2, 3) const char *arena_format(Arena *arena, const char *format, ...);

/* Drops everything after the first `length` bytes. */
void buffer_truncate(Buffer *buffer, size_t length);

/* The text so far, valid until the next change. */
NEVER_NULL const char *buffer_text(const Buffer *buffer);

/* Hands the text to the caller, who frees it, and leaves the buffer empty. */
NEVER_NULL char *buffer_take(Buffer *buffer);

void buffer_release(Buffer *buffer);
