/* Positions as LSP counts them: lines from 0, and within a line the code units of the encoding that
 * client and server agreed on. Text is always well-formed UTF-8. Owns no memory. */
#pragma once

#include <jansson.h>
#include <stdbool.h>

typedef enum PositionEncoding { POSITION_UTF16, POSITION_UTF8, POSITION_UTF32 } PositionEncoding;

typedef struct Position {
    size_t line;
    size_t character;
} Position;

typedef struct Range {
    Position start;
    Position end;
} Range;

/* The first known encoding in the client's list, which may be NULL, or else UTF-16. */
PositionEncoding position_encoding_choose(const json_t *offered);
const char *position_encoding_name(PositionEncoding encoding);

/* The code units in `length` bytes of text. */
size_t position_count_units(PositionEncoding encoding, const char *text, size_t length);

/* The bytes that `units` code units take at the start of a line of `length` bytes. A count that
 * ends inside a character stops before it, and one past the line stops at its end. */
size_t position_count_bytes(PositionEncoding encoding, const char *line, size_t length,
                            size_t units);

/* Return false if the JSON has the wrong shape. */
bool position_from_json(const json_t *json, Position *position);
bool range_from_json(const json_t *json, Range *range);

/* Returns new JSON. */
json_t *range_to_json(Range range);
