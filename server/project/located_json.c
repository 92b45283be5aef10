#include "server/project/located_json.h"

#include <string.h>

static void skip(JsonCursor *cursor, const char *bytes) {
    cursor->offset += (uint32_t)strspn(cursor->source->text + cursor->offset, bytes);
}

JsonCursor located_json_enter(const Source *source, uint32_t offset) {
    JsonCursor cursor = {.source = source, .offset = offset};
    skip(&cursor, " \t\r\n");
    cursor.is_in_object = source->text[cursor.offset++] == '{';
    return cursor;
}

/* At a closing bracket this finds no value. */
static LocatedJson read_value(JsonCursor *cursor) {
    skip(cursor, " \t\r\n,:");
    uint32_t start = cursor->offset;
    json_error_t end;
    json_t *json = json_loadb(cursor->source->text + start, cursor->source->length - start,
                              JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK, &end);
    cursor->offset += json ? (uint32_t)end.position : 0;
    return (LocatedJson){json, {start, cursor->offset}};
}

bool located_json_next(JsonCursor *cursor) {
    json_decref(cursor->key.json);
    json_decref(cursor->value.json);
    if (cursor->is_in_object) {
        cursor->key = read_value(cursor);
    }
    cursor->value = read_value(cursor);
    return cursor->value.json != NULL;
}
