/* How a handler ends. Handlers return a Reply instead of sending one, so a request cannot get two
 * or none. A Reply owns its fields until reply_to_message or reply_release. */
#pragma once

#include "protocol/message.h"
#include "typing/support/memory.h"

typedef struct Reply {
    json_t *result; /* NULL stands for JSON's null. */
    RpcError error;
    char *reason; /* Only with an error. */
    bool is_postponed;
} Reply;

/* Takes over `result`. */
Reply reply_with(json_t *result);
Reply reply_nothing(void);
Reply reply_cancelled(void);

/* For a request that waits on an evaluation: its handler will be called again. */
Reply reply_later(void);

PRINTF_LIKE(2, 3) Reply reply_error(RpcError error, const char *format, ...);

/* Turns the reply into a new message. `id` is only borrowed. */
json_t *reply_to_message(Reply *reply, json_t *id);
void reply_release(Reply *reply);
