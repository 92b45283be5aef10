/* The server's copy of a client's buffer, and the translation between the client's positions and
 * the byte offsets of analysis. A byte-order mark, which some clients pass on, counts in positions
 * but is no part of the program.
 *
 * A Text owns its bytes and their index until text_release. */
#pragma once

#include "protocol/params.h"
#include "typing/support/buffer.h"
#include "typing/support/lines.h"
#include "typing/support/location.h"

typedef struct Text {
    Buffer buffer; /* Always well-formed UTF-8. */
    Lines lines;
    PositionEncoding encoding;
    /* The last offset that was turned into a position. Counting on from it keeps many places in one
     * very long line cheap. */
    size_t last_offset;
    Position last_position;
} Text;

Text text_empty(PositionEncoding encoding);
void text_release(Text *text);

/* Replaces all of it. */
void text_set(Text *text, const char *bytes, size_t length);

/* Positions past the end of a line or of the text are clamped, here and below. */
void text_apply(Text *text, const TextChange *change);

/* What is to be analysed, lent until the next change. Offsets and spans count from its start. */
const char *text_program(const Text *text, size_t *length);

size_t text_offset(const Text *text, Position position);
Range text_range(Text *text, Span span);
