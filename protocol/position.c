#include "protocol/position.h"

#include "protocol/fields.h"

#include <stdint.h>
#include <string.h>

static const char *const ENCODING_NAMES[] = {
    [POSITION_UTF16] = "utf-16",
    [POSITION_UTF8] = "utf-8",
    [POSITION_UTF32] = "utf-32",
};

PositionEncoding position_encoding_choose(const json_t *offered) {
    for (size_t i = 0; i < json_array_size(offered); i++) {
        const char *name = field_name(json_array_get(offered, i));
        for (PositionEncoding known = POSITION_UTF16; name && known <= POSITION_UTF32; known++) {
            if (!strcmp(name, ENCODING_NAMES[known])) {
                return known;
            }
        }
    }
    return POSITION_UTF16;
}

const char *position_encoding_name(PositionEncoding encoding) {
    return ENCODING_NAMES[encoding];
}

static bool is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

size_t position_count_units(PositionEncoding encoding, const char *text, size_t length) {
    if (encoding == POSITION_UTF8) {
        return length;
    }
    size_t characters = 0;
    size_t pairs = 0;
    for (size_t at = 0; at < length; at++) {
        characters += !is_continuation(text[at]);
        pairs += (unsigned char)text[at] >= 0xF0;
    }
    return encoding == POSITION_UTF16 ? characters + pairs : characters;
}

size_t position_count_bytes(PositionEncoding encoding, const char *line, size_t length,
                            size_t units) {
    size_t at = 0;
    while (at < length) {
        size_t size = 1;
        while (at + size < length && is_continuation(line[at + size])) {
            size++;
        }
        size_t needed = position_count_units(encoding, line + at, size);
        if (needed > units) {
            break;
        }
        units -= needed;
        at += size;
    }
    return at;
}

/* Clients write "the end" as the largest number they have, which may arrive as a real. */
static bool count_from_json(const json_t *json, size_t *count) {
    double value = json_number_value(json);
    if (!json_is_number(json) || value < 0) {
        return false;
    }
    *count = value < INT32_MAX ? (size_t)value : INT32_MAX;
    return true;
}

bool position_from_json(const json_t *json, Position *position) {
    return count_from_json(json_object_get(json, "line"), &position->line) &&
           count_from_json(json_object_get(json, "character"), &position->character);
}

bool range_from_json(const json_t *json, Range *range) {
    return position_from_json(json_object_get(json, "start"), &range->start) &&
           position_from_json(json_object_get(json, "end"), &range->end);
}

static json_t *position_to_json(Position position) {
    return json_pack("{sI sI}", "line", (json_int_t)position.line, "character",
                     (json_int_t)position.character);
}

json_t *range_to_json(Range range) {
    return json_pack("{so so}", "start", position_to_json(range.start), "end",
                     position_to_json(range.end));
}
