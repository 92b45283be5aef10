/* Walks well-formed JSON and tells where each part of it is, which jansson alone does not. */
#pragma once

#include "typing/support/location.h"

#include <jansson.h>

typedef struct LocatedJson {
    json_t *json;
    Span span;
} LocatedJson;

/* A place inside an object or array. It owns `key` and `value` until the next step. */
typedef struct JsonCursor {
    const Source *source;
    uint32_t offset;
    bool is_in_object;
    LocatedJson key; /* Only in an object. */
    LocatedJson value;
} JsonCursor;

/* Before the first part of the object or array that starts at `offset`, or after spaces there. */
JsonCursor located_json_enter(const Source *source, uint32_t offset);

/* Moves to the next part. Returns false, leaving nothing to release, when there is none. */
bool located_json_next(JsonCursor *cursor);
