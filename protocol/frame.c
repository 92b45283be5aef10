#include "protocol/frame.h"

#include "protocol/prefix.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char LENGTH_FIELD[] = "Content-Length:";

/* Part of a header line. */
typedef struct HeaderText {
    const char *start;
    const char *end;
} HeaderText;

typedef struct FrameHeader {
    size_t size; /* The bytes read: all of a good header, or up to the fault in a bad one. */
    const char *fault;
    size_t body_length;
    bool has_length;
    bool has_other_charset;
} FrameHeader;

static bool skip_prefix(HeaderText *text, const char *prefix) {
    size_t length = strlen(prefix);
    if ((size_t)(text->end - text->start) < length || !prefix_matches(text->start, prefix)) {
        return false;
    }
    text->start += length;
    return true;
}

static HeaderText trim(HeaderText text) {
    while (text.start < text.end && isspace((unsigned char)text.start[0])) {
        text.start++;
    }
    while (text.start < text.end && isspace((unsigned char)text.end[-1])) {
        text.end--;
    }
    return text;
}

/* Returns the fault, if any. */
static const char *read_length(FrameHeader *header, HeaderText value) {
    size_t length = 0;
    const char *at = value.start;
    for (; at < value.end && isdigit((unsigned char)*at); at++) {
        size_t digit = (size_t)(*at - '0');
        if (length > (FRAME_BODY_LIMIT - digit) / 10) {
            return "the message is larger than the limit of 512 MiB";
        }
        length = 10 * length + digit;
    }
    if (at == value.start || at != value.end) {
        return "Content-Length is not a number";
    }
    if (header->has_length && header->body_length != length) {
        return "the header gives two different lengths";
    }
    header->has_length = true;
    header->body_length = length;
    return NULL;
}

static bool names_other_charset(HeaderText value) {
    for (; value.start < value.end; value.start++) {
        if (skip_prefix(&value, "charset=")) {
            (void)skip_prefix(&value, "\"");
            return !skip_prefix(&value, "utf-8") && !skip_prefix(&value, "utf8");
        }
    }
    return false;
}

static bool is_field(HeaderText line) {
    const char *at = line.start;
    while (at < line.end && (isalnum((unsigned char)*at) || *at == '-' || *at == '_')) {
        at++;
    }
    return at > line.start && at < line.end && *at == ':';
}

/* Returns the fault, if any. Unknown fields are allowed. */
static const char *read_field(FrameHeader *header, HeaderText line) {
    if (skip_prefix(&line, LENGTH_FIELD)) {
        return read_length(header, trim(line));
    }
    if (skip_prefix(&line, "Content-Type:")) {
        header->has_other_charset = names_other_charset(line);
        return NULL;
    }
    return is_field(line) ? NULL : "a header line is not of the form `Name: value`";
}

/* Returns false if more bytes are needed to tell what the header is. */
static bool read_header(const char *bytes, size_t length, FrameHeader *header) {
    size_t visible = length < FRAME_HEADER_LIMIT ? length : FRAME_HEADER_LIMIT;
    const char *newline;
    while ((newline = memchr(bytes + header->size, '\n', visible - header->size))) {
        HeaderText line = trim((HeaderText){bytes + header->size, newline});
        if (line.start == line.end) {
            header->size = (size_t)(newline + 1 - bytes);
            header->fault = header->has_length ? NULL : "the header has no Content-Length";
            return true;
        }
        header->fault = read_field(header, line);
        if (header->fault) {
            /* The line may be the tail of a body with the next header after it. */
            header->size = (size_t)(line.start + 1 - bytes);
            return true;
        }
        header->size = (size_t)(newline + 1 - bytes);
    }
    if (visible == FRAME_HEADER_LIMIT) {
        header->fault = "the header is longer than the limit of 8 KiB";
        header->size += header->size < visible;
    }
    return header->fault != NULL;
}

/* Skips to where a header may start. Returns false if no such place has arrived. */
static bool find_header(FrameReader *reader) {
    for (; reader->start < reader->length; reader->start++) {
        HeaderText rest = {reader->bytes + reader->start, reader->bytes + reader->length};
        if (!reader->is_lost) {
            if (!isspace((unsigned char)*rest.start)) {
                return true;
            }
        } else if (reader->length - reader->start < strlen(LENGTH_FIELD)) {
            return false;
        } else if (skip_prefix(&rest, LENGTH_FIELD)) {
            reader->is_lost = false;
            return true;
        }
    }
    return false;
}

bool frame_reader_next(FrameReader *reader, Frame *frame) {
    if (!find_header(reader)) {
        return false;
    }
    char *bytes = reader->bytes + reader->start;
    size_t length = reader->length - reader->start;
    FrameHeader header = {0};
    if (!read_header(bytes, length, &header)) {
        return false;
    }
    if (header.fault) {
        *frame = (Frame){.fault = header.fault};
        reader->start += header.size;
        reader->is_lost = true;
        return true;
    }
    if (length - header.size < header.body_length) {
        return false;
    }
    *frame = header.has_other_charset
                 ? (Frame){.fault = "the only supported charset is utf-8"}
                 : (Frame){.body = bytes + header.size, .length = header.body_length};
    reader->start += header.size + header.body_length;
    return true;
}

bool frame_reader_feed(FrameReader *reader, const char *bytes, size_t length) {
    if (reader->start) {
        reader->length -= reader->start;
        memmove(reader->bytes, reader->bytes + reader->start, reader->length);
        reader->start = 0;
    }
    if (reader->capacity - reader->length <= length) {
        size_t capacity = 2 * (reader->length + length) + 1;
        char *grown = realloc(reader->bytes, capacity);
        if (!grown) {
            return false;
        }
        reader->bytes = grown;
        reader->capacity = capacity;
    }
    memcpy(reader->bytes + reader->length, bytes, length);
    reader->length += length;
    return true;
}

void frame_reader_release(FrameReader *reader) {
    free(reader->bytes);
    *reader = (FrameReader){0};
}

size_t frame_write_header(char header[FRAME_HEADER_ROOM], size_t body_length) {
    return (size_t)snprintf(header, FRAME_HEADER_ROOM, "%s %zu\r\n\r\n", LENGTH_FIELD, body_length);
}
