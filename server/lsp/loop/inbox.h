/* The client's messages, in order, on their way from the loop thread to the worker. The inbox also
 * decides when the worker's analysis has become pointless, and then raises `interrupted`:
 *
 *   - analysis for a query, when the client cancels the query;
 *   - analysis in idle time, when an edit to its document arrives. If a query about the document
 *     came before the edit, it needs this very analysis, which is left to finish.
 *
 * The inbox owns each message from inbox_put until the worker's next call after taking it. */
#pragma once

#include "protocol/message.h"
#include "server/system/lock.h"

#include <stdatomic.h>

/* What a message means for the analysis of the document that it names. */
typedef enum Effect {
    EFFECT_NONE,
    EFFECT_QUERY, /* Needs it. Only these can be cancelled. */
    EFFECT_EDIT,  /* Outdates it. */
    EFFECT_EXIT,  /* Outdates that of every document. */
} Effect;

typedef struct Letter Letter;

typedef struct Inbox {
    atomic_bool interrupted;
    Lock *lock; /* Guards the rest. */
    Letter *first;
    Letter *last;
    Letter *in_hand;   /* What the worker is handling, or NULL. */
    char *subject;     /* The URI that the worker is analysing in idle time, or NULL. */
    uint64_t alarm;    /* When the worker has chores to do, by clock_now; or 0. */
    bool is_awaited;   /* A query about `subject` is waiting. */
    bool is_closed;    /* No more messages will come. */
    bool is_abandoned; /* Nobody is listening for replies. */
} Inbox;

void inbox_init(Inbox *inbox);
void inbox_destroy(Inbox *inbox);

/* Any thread may ask for the worker to be woken at a time given by clock_now. Only the earliest
 * alarm is kept. */
void inbox_set_alarm(Inbox *inbox, uint64_t time);

/* For the loop thread. */

void inbox_put(Inbox *inbox, Message message, Effect effect);

/* Returns true if the query was still waiting: it is gone, and the caller must answer it. Otherwise
 * the worker answers it or already has. */
bool inbox_cancel(Inbox *inbox, const json_t *id);

/* After closing, the worker finishes what it has. After abandoning, it stops at once. */
void inbox_close(Inbox *inbox);
void inbox_abandon(Inbox *inbox);

/* For the worker. */

/* Whether a response to the server's request of this id is waiting, and is no error. */
bool inbox_has_consent(Inbox *inbox, json_int_t id);

typedef struct Work {
    const Message *message; /* Lent until the next call; NULL if there is none to handle. */
    bool is_idle;           /* Time to analyse the document that was offered. */
    bool is_due;            /* The alarm has rung, and there is nothing else to do. */
} Work;

/* Waits for something to do. Messages come first, so a run of edits costs one analysis. `stale_uri`
 * names a document that wants analysing, or is NULL; the inbox keeps a copy. A result with no
 * field set means that the work is over. */
Work inbox_next(Inbox *inbox, const char *stale_uri);
