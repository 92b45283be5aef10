/* Messages on their way to the client. Any thread may send; the loop thread is woken to collect.
 * The Outbox owns the framed bytes in between. */
#pragma once

#include "server/system/event_loop.h"
#include "server/system/lock.h"
#include "typing/support/buffer.h"

#include <jansson.h>
#include <stdbool.h>

typedef struct Outbox {
    EventLoop *events;
    Lock *lock; /* Guards the rest. */
    Buffer frames;
    bool is_finished; /* Nothing more will be sent. */
} Outbox;

/* `events` must not be closed until every other thread that sends has been joined. */
void outbox_init(Outbox *outbox, EventLoop *events);
void outbox_destroy(Outbox *outbox);

/* Takes over `message`. */
void outbox_send(Outbox *outbox, json_t *message);
void outbox_finish(Outbox *outbox);

/* Hands what has been sent to the caller. Returns false if that is the last of it. */
bool outbox_collect(Outbox *outbox, Buffer *frames);
