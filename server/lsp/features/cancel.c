#include "server/lsp/features/cancel.h"

Reply cancel_postponed(Server *server, const json_t *params) {
    json_t *id = json_object_get(params, "id");
    if (id) {
        requests_cancel(&server->requests, id);
    }
    return reply_nothing();
}
