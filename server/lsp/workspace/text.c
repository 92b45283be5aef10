#include "server/lsp/workspace/text.h"

#include "typing/support/encoding.h"

#include <string.h>

Text text_empty(PositionEncoding encoding) {
    return (Text){.lines = lines_index("", 0), .encoding = encoding};
}

void text_release(Text *text) {
    lines_release(&text->lines);
    buffer_release(&text->buffer);
}

static size_t buffer_offset(const Text *text, Position position) {
    size_t start = lines_start(&text->lines, position.line);
    size_t length = lines_end(&text->lines, position.line) - start;
    const char *line = text->lines.text + start;
    return start + position_count_bytes(text->encoding, line, length, position.character);
}

static size_t count_units(const Text *text, size_t start, size_t end) {
    return position_count_units(text->encoding, text->lines.text + start, end - start);
}

static Position buffer_position(Text *text, size_t offset) {
    size_t line = lines_find(&text->lines, offset);
    size_t end = lines_end(&text->lines, line);
    offset = offset < end ? offset : end;
    if (line != text->last_position.line) {
        text->last_offset = lines_start(&text->lines, line);
        text->last_position = (Position){line, 0};
    }
    if (offset >= text->last_offset) {
        text->last_position.character += count_units(text, text->last_offset, offset);
    } else {
        text->last_position.character -= count_units(text, offset, text->last_offset);
    }
    text->last_offset = offset;
    return text->last_position;
}

static void splice(Text *text, size_t start, size_t end, const TextChange *change) {
    Buffer *buffer = &text->buffer;
    size_t tail = buffer->length - end;
    if (change->length > end - start) {
        buffer_append_repeated(buffer, '\0', change->length - (end - start));
    }
    if (buffer->bytes) {
        memmove(buffer->bytes + start + change->length, buffer->bytes + end, tail);
        memcpy(buffer->bytes + start, change->text, change->length);
    }
    buffer_truncate(buffer, start + change->length + tail);
    lines_edit(&text->lines, buffer_text(buffer), buffer->length, start, end);
    text->last_offset = 0;
    text->last_position = (Position){0};
}

void text_apply(Text *text, const TextChange *change) {
    size_t start = change->has_range ? buffer_offset(text, change->range.start) : 0;
    size_t end = change->has_range ? buffer_offset(text, change->range.end) : text->buffer.length;
    splice(text, start < end ? start : end, start < end ? end : start, change);
}

void text_set(Text *text, const char *bytes, size_t length) {
    text_apply(text, &(TextChange){.text = bytes, .length = length});
}

static size_t mark_size(const Text *text) {
    return encoding_mark_size(buffer_text(&text->buffer), text->buffer.length);
}

const char *text_program(const Text *text, size_t *length) {
    *length = text->buffer.length - mark_size(text);
    return buffer_text(&text->buffer) + mark_size(text);
}

size_t text_offset(const Text *text, Position position) {
    size_t offset = buffer_offset(text, position);
    return offset > mark_size(text) ? offset - mark_size(text) : 0;
}

Range text_range(Text *text, Span span) {
    return (Range){buffer_position(text, mark_size(text) + span.start),
                   buffer_position(text, mark_size(text) + span.end)};
}
