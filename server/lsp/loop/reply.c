#include "server/lsp/loop/reply.h"

#include "server/report/json_text.h"
#include "typing/support/buffer.h"

#include <stdlib.h>

Reply reply_with(json_t *result) {
    return (Reply){.result = result};
}

Reply reply_nothing(void) {
    return reply_with(NULL);
}

Reply reply_cancelled(void) {
    return reply_error(RPC_REQUEST_CANCELLED, "the request was cancelled");
}

Reply reply_later(void) {
    return (Reply){.is_postponed = true};
}

Reply reply_error(RpcError error, const char *format, ...) {
    Buffer reason = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&reason, format, arguments);
    va_end(arguments);
    return (Reply){.error = error, .reason = buffer_take(&reason)};
}

json_t *reply_to_message(Reply *reply, json_t *id) {
    json_t *reason = reply->error ? json_text(reply->reason) : NULL;
    json_t *message = reason ? message_error(id, reply->error, json_string_value(reason))
                             : message_result(id, json_incref(reply->result));
    json_decref(reason);
    reply_release(reply);
    return message;
}

void reply_release(Reply *reply) {
    json_decref(reply->result);
    free(reply->reason);
    *reply = (Reply){0};
}
