#include "protocol/message.h"

#include "protocol/fields.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ESCAPE_SIZE = sizeof "\\uXXXX" - 1, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00 };

/* Whether the text starts with the escape of a code unit in the given half of the surrogates. */
static bool is_surrogate(const char *text, const char *end, unsigned long half) {
    if (end - text < ESCAPE_SIZE || text[0] != '\\' || text[1] != 'u') {
        return false;
    }
    const char digits[] = {text[2], text[3], text[4], text[5], '\0'};
    return (strtoul(digits, NULL, 16) & 0xFC00) == half;
}

static void replace_lone_surrogates(char *text, const char *end) {
    static const char REPLACEMENT[ESCAPE_SIZE] = {'\\', 'u', 'F', 'F', 'F', 'D'};
    while ((text = memchr(text, '\\', (size_t)(end - text))) && end - text >= ESCAPE_SIZE) {
        bool is_high = is_surrogate(text, end, HIGH_SURROGATE);
        if (is_high && is_surrogate(text + ESCAPE_SIZE, end, LOW_SURROGATE)) {
            text += ESCAPE_SIZE;
        } else if (is_high || is_surrogate(text, end, LOW_SURROGATE)) {
            memcpy(text, REPLACEMENT, sizeof REPLACEMENT);
        }
        text += 2;
    }
}

/* Returns the end of the string that starts at `text`. */
static char *skip_string(char *text, const char *end) {
    for (text++; text < end && *text != '"'; text++) {
        text += *text == '\\' && text + 1 < end;
    }
    return text + (text < end);
}

/* jansson refuses a whole message for one integer beyond 64 bits, as which a client may write "the
 * end of the line". Spaces take the place of the last digits. */
static void shorten_huge_integers(char *text, const char *end) {
    enum { SAFE_DIGITS = 18 };
    while (text < end) {
        char *start = text;
        while (text < end && isdigit((unsigned char)*text)) {
            text++;
        }
        if (text - start > SAFE_DIGITS) {
            memset(start + SAFE_DIGITS, ' ', (size_t)(text - start - SAFE_DIGITS));
        } else if (text == start) {
            text = *text == '"' ? skip_string(text, end) : text + 1;
        }
    }
}

static json_t *load(Frame frame, json_error_t *error) {
    return json_loadb(frame.body, frame.length, JSON_DECODE_ANY | JSON_ALLOW_NUL, error);
}

static Message invalid(Message message, RpcError error, const char *reason) {
    message.kind = MESSAGE_INVALID;
    message.error = error;
    (void)snprintf(message.reason, sizeof message.reason, "%s", reason);
    /* The parser's reasons quote the input, which may be ill-formed. */
    for (char *at = message.reason; *at; at++) {
        if (!isprint((unsigned char)*at)) {
            *at = '?';
        }
    }
    return message;
}

static Message classify(json_t *json) {
    json_t *id = json_object_get(json, "id");
    json_t *method = json_object_get(json, "method");
    Message message = {
        .json = json,
        .id = json_is_number(id) || json_is_string(id) ? id : NULL,
        .params = json_object_get(json, "params"),
        .result = json_object_get(json, "result"),
    };
    if (!method && (message.result || json_object_get(json, "error"))) {
        message.kind = MESSAGE_RESPONSE;
        return message;
    }
    const char *version = field_name(json_object_get(json, "jsonrpc"));
    if (!version || strcmp(version, "2.0") != 0) {
        return invalid(message, RPC_INVALID_REQUEST, "expected an object with `jsonrpc` \"2.0\"");
    }
    if (id && !message.id) {
        return invalid(message, RPC_INVALID_REQUEST, "`id` must be a number or a string");
    }
    message.method = field_name(method);
    if (!message.method) {
        return invalid(message, RPC_INVALID_REQUEST, "`method` must be a string");
    }
    message.kind = id ? MESSAGE_REQUEST : MESSAGE_NOTIFICATION;
    return message;
}

Message message_parse(Frame frame) {
    if (frame.fault) {
        return invalid((Message){0}, RPC_PARSE_ERROR, frame.fault);
    }
    replace_lone_surrogates(frame.body, frame.body + frame.length);
    json_error_t error;
    json_t *json = load(frame, &error);
    if (!json && json_error_code(&error) == json_error_numeric_overflow) {
        shorten_huge_integers(frame.body, frame.body + frame.length);
        json = load(frame, &error);
    }
    return json ? classify(json) : invalid((Message){0}, RPC_PARSE_ERROR, error.text);
}

void message_release(Message *message) {
    json_decref(message->json);
    *message = (Message){0};
}

json_t *message_request(json_int_t id, const char *method, json_t *params) {
    return json_pack("{ss sI ss so*}", "jsonrpc", "2.0", "id", id, "method", method, "params",
                     params);
}

json_t *message_notification(const char *method, json_t *params) {
    return json_pack("{ss ss so*}", "jsonrpc", "2.0", "method", method, "params", params);
}

json_t *message_result(json_t *id, json_t *result) {
    return json_pack("{ss sO so?}", "jsonrpc", "2.0", "id", id, "result", result);
}

json_t *message_error(json_t *id, RpcError error, const char *reason) {
    return json_pack("{ss sO? s{si ss}}", "jsonrpc", "2.0", "id", id, "error", "code", (int)error,
                     "message", reason);
}
