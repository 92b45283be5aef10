#include "server/lsp/loop/requests.h"

#include "server/lsp/methods.h"

void requests_conclude(Server *server, const Message *request, Reply reply) {
    if (reply.is_postponed) {
        json_incref(request->json);
        VECTOR_PUSH(&server->postponed, *request);
    } else {
        outbox_send(server->client.outbox, reply_to_message(&reply, request->id));
    }
}

typedef Reply Decision(Server *server, const Message *request, const json_t *id);

static void review(Server *server, Decision *decide, const json_t *id) {
    Message *requests = server->postponed.items;
    size_t count = server->postponed.count;
    server->postponed.items = NULL;
    VECTOR_RELEASE(&server->postponed);
    for (size_t i = 0; i < count; i++) {
        requests_conclude(server, &requests[i], decide(server, &requests[i], id));
        message_release(&requests[i]);
    }
    free(requests);
}

static Reply ask_handler(Server *server, const Message *request, const json_t *id) {
    (void)id;
    return methods_find(request)->handle(server, request->params);
}

/* NULL stands for every id. */
static Reply cancel_matching(Server *server, const Message *request, const json_t *id) {
    (void)server;
    return !id || json_equal(request->id, id) ? reply_cancelled() : reply_later();
}

void requests_retry(Server *server) {
    review(server, ask_handler, NULL);
}

Reply requests_cancel(Server *server, const json_t *params) {
    const json_t *id = json_object_get(params, "id");
    if (id) {
        review(server, cancel_matching, id);
    }
    return reply_nothing();
}

void requests_cancel_all(Server *server) {
    review(server, cancel_matching, NULL);
}
