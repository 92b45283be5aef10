#include "server/lsp/loop/requests.h"

void requests_conclude(Requests *requests, const Message *request, Reply reply) {
    if (reply.is_postponed) {
        json_incref(request->json);
        VECTOR_PUSH(&requests->postponed, *request);
    } else {
        outbox_send(requests->outbox, reply_to_message(&reply, request->id));
    }
}

void requests_retry(Requests *requests, Answerer *answer, void *context) {
    Requests earlier = *requests;
    *requests = (Requests){.outbox = earlier.outbox};
    for (size_t i = 0; i < earlier.postponed.count; i++) {
        Message *request = &earlier.postponed.items[i];
        requests_conclude(requests, request, answer(context, request));
        message_release(request);
    }
    VECTOR_RELEASE(&earlier.postponed);
}

/* NULL stands for every id. */
static Reply cancel_matching(void *id, const Message *request) {
    return !id || json_equal(request->id, id) ? reply_cancelled() : reply_later();
}

void requests_cancel(Requests *requests, json_t *id) {
    requests_retry(requests, cancel_matching, id);
}

void requests_cancel_all(Requests *requests) {
    requests_retry(requests, cancel_matching, NULL);
}
