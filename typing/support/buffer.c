#include "typing/support/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Lengthens the text by `extra` bytes and returns them for the caller to fill. */
static char *extend(Buffer *buffer, size_t extra) {
    size_t length = buffer->length + extra;
    if (!buffer->bytes || length >= buffer->capacity) {
        size_t capacity = 2 * length + 64;
        buffer->bytes = memory_resize(buffer->bytes, capacity, 1);
        buffer->capacity = capacity;
    }
    char *added = buffer->bytes + buffer->length;
    buffer->length = length;
    buffer->bytes[length] = '\0';
    return added;
}

void buffer_append(Buffer *buffer, const char *text) {
    buffer_append_bytes(buffer, text, strlen(text));
}

void buffer_append_bytes(Buffer *buffer, const char *bytes, size_t length) {
    if (length) {
        memcpy(extend(buffer, length), bytes, length);
    }
}

void buffer_append_byte(Buffer *buffer, char byte) {
    *extend(buffer, 1) = byte;
}

void buffer_append_repeated(Buffer *buffer, char byte, size_t count) {
    memset(extend(buffer, count), byte, count);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(buffer, format, arguments);
    va_end(arguments);
}

void buffer_format_list(Buffer *buffer, const char *format, va_list arguments) {
    va_list measured;
    va_copy(measured, arguments);
    int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length > 0) {
        (void)vsnprintf(extend(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    }
}

const char *arena_format_list(Arena *arena, const char *format, va_list arguments) {
    Buffer buffer = {0};
    buffer_format_list(&buffer, format, arguments);
    const char *text = arena_copy_text(arena, buffer_text(&buffer), buffer.length);
    buffer_release(&buffer);
    return text;
}

void buffer_truncate(Buffer *buffer, size_t length) {
    if (length < buffer->length) {
        buffer->length = length;
        buffer->bytes[length] = '\0';
    }
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->bytes ? buffer->bytes : "";
}

char *buffer_take(Buffer *buffer) {
    char *text = buffer->bytes ? buffer->bytes : memory_copy_text("", 0);
    *buffer = (Buffer){0};
    return text;
}

void buffer_release(Buffer *buffer) {
    free(buffer->bytes);
    *buffer = (Buffer){0};
}

const char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_format_list(arena, format, arguments);
    va_end(arguments);
    return text;
}
