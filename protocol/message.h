/* JSON-RPC 2.0 messages. A Message owns its JSON until message_release, and its other fields point
 * into that. The builders return new JSON and take over the `params` or `result` they are given. */
#pragma once

#include "protocol/frame.h"

#include <jansson.h>

typedef enum RpcError {
    RPC_NO_ERROR = 0,
    RPC_PARSE_ERROR = -32700,
    RPC_INVALID_REQUEST = -32600,
    RPC_METHOD_NOT_FOUND = -32601,
    RPC_INVALID_PARAMS = -32602,
    RPC_SERVER_NOT_INITIALIZED = -32002,
    RPC_REQUEST_CANCELLED = -32800,
    RPC_REQUEST_FAILED = -32803,
} RpcError;

typedef enum MessageKind {
    MESSAGE_REQUEST,
    MESSAGE_NOTIFICATION,
    MESSAGE_RESPONSE,
    MESSAGE_INVALID,
} MessageKind;

typedef struct Message {
    MessageKind kind;
    json_t *json;
    json_t *id;         /* NULL if there is none that a reply could carry. */
    const char *method; /* NULL unless this is a request or a notification. */
    json_t *params;     /* May be NULL. */
    json_t *result;     /* Of a response; NULL if the request failed. */
    RpcError error;     /* What an invalid message is to be answered with, and why. */
    char reason[JSON_ERROR_TEXT_LENGTH];
} Message;

/* Strings may hold NUL. An escaped lone surrogate, which UTF-8 cannot carry, is rewritten in the
 * frame as U+FFFD: that has the same size in every position encoding. An integer beyond 64
 * bits is cut to 18 digits. */
Message message_parse(Frame frame);
void message_release(Message *message);

json_t *message_request(json_int_t id, const char *method, json_t *params);
json_t *message_notification(const char *method, json_t *params);

/* `id` is only borrowed, and may be NULL for an error. `reason` is UTF-8. */
json_t *message_result(json_t *id, json_t *result);
json_t *message_error(json_t *id, RpcError error, const char *reason);
