/* The input is what a client sends. It is read whole, in pieces, and as one message's body. */
#include "protocol/capabilities.h"
#include "protocol/fields.h"
#include "protocol/message.h"
#include "protocol/params.h"
#include "protocol/uri.h"
#include "tests/fuzz/targets.h"
#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>

static void decode_uri(const char *uri) {
    require(uri_equivalent(uri, uri), "a URI is equivalent to itself");
    char *path = uri_to_path(uri);
    if (path) {
        char *spelling = uri_from_path(path);
        char *again = uri_to_path(spelling);
        require(again && !strcmp(path, again), "a path survives being made a URI");
        free(again);
        free(spelling);
    }
    free(path);
}

static void decode_change(const json_t *json, PositionEncoding encoding) {
    TextChange change;
    if (params_text_change(json, &change) && change.has_range) {
        size_t units = change.range.start.character;
        size_t bytes = position_count_bytes(encoding, change.text, change.length, units);
        require(bytes <= change.length &&
                    position_count_units(encoding, change.text, bytes) <= units,
                "a position is clamped to its line");
        json_decref(range_to_json(change.range));
    }
}

static void decode_params(const json_t *params) {
    ClientCapabilities client = capabilities_from_json(field_at(params, "capabilities"));
    const char *uri = params_document_uri(params);
    if (uri) {
        decode_uri(uri);
    }
    params_document_version(params, &(json_int_t){0});
    position_from_json(field_at(params, "position"), &(Position){0});
    const json_t *changes = field_at(params, "contentChanges");
    for (size_t i = 0; i < json_array_size(changes); i++) {
        decode_change(json_array_get(changes, i), client.encoding);
    }
}

static void require_reply(json_t *reply) {
    char *text = json_dumps(reply, JSON_COMPACT);
    require(text && (json_object_get(reply, "result") || field_at(reply, "error.message")),
            "a reply can be written");
    free(text);
    json_decref(reply);
}

static void decode(Frame frame) {
    Message message = message_parse(frame);
    if (message.kind == MESSAGE_INVALID) {
        require_reply(message_error(message.id, message.error, message.reason));
    } else if (message.kind == MESSAGE_REQUEST) {
        require_reply(message_result(message.id, json_null()));
    }
    decode_params(message.params);
    message_release(&message);
}

/* Returns the bodies, one after another. */
static Buffer read_in_pieces(Input input, size_t piece) {
    Buffer bodies = {0};
    FrameReader reader = {0};
    for (size_t fed = 0; fed < input.length; fed += piece) {
        size_t left = input.length - fed;
        require(frame_reader_feed(&reader, input.bytes + fed, left < piece ? left : piece),
                "there is memory for a frame");
        for (Frame frame; frame_reader_next(&reader, &frame);) {
            if (!frame.fault) {
                buffer_append_bytes(&bodies, frame.body, frame.length);
            }
            decode(frame);
        }
    }
    frame_reader_release(&reader);
    return bodies;
}

void fuzz_protocol(Input input) {
    Buffer whole = read_in_pieces(input, input.length);
    Buffer split = read_in_pieces(input, 1 + input.length % 7);
    require(whole.length == split.length &&
                !memcmp(buffer_text(&whole), buffer_text(&split), whole.length),
            "frames do not depend on how the bytes arrive");
    buffer_release(&whole);
    buffer_release(&split);

    char *body = memory_copy_text(input.bytes, input.length);
    decode((Frame){NULL, body, input.length});
    free(body);
}
