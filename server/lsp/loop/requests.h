/* Sends the replies to requests, and keeps those requests that a handler has postponed, so that
 * each still gets exactly one. Start with {.outbox}, and end with requests_cancel_all. */
#pragma once

#include "server/lsp/loop/outbox.h"
#include "server/lsp/loop/reply.h"
#include "typing/support/vector.h"

typedef struct Requests {
    Outbox *outbox;
    VECTOR(Message) postponed; /* Oldest first. */
} Requests;

/* Takes over `reply`. */
void requests_conclude(Requests *requests, const Message *request, Reply reply);

typedef Reply Answerer(void *context, const Message *request);

/* Asks again for the reply to each postponed request. */
void requests_retry(Requests *requests, Answerer *answer, void *context);

void requests_cancel(Requests *requests, json_t *id);
void requests_cancel_all(Requests *requests);
