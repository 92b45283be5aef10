/* The language server's event loop. It only moves messages: from standard input to the worker's
 * inbox, and from the outbox to standard output. It never touches a document, so it stays free to
 * notice a newer edit, a cancellation or the client's death while the worker analyses. */
#pragma once

#include "server/lsp/loop/inbox.h"
#include "server/lsp/loop/outbox.h"

/* What the messages are for. */
typedef struct LoopService {
    Effect (*effect_of)(const Message *message); /* Called on the loop thread. */
    /* The worker thread's body. It returns whether the client asked for shutdown. */
    bool (*serve)(const void *context, Inbox *inbox, Outbox *outbox);
    const void *context;
} LoopService;

typedef enum LoopEnding {
    LOOP_SHUT_DOWN,     /* The client asked for shutdown first. */
    LOOP_CUT_SHORT,     /* It sent `exit` without that, or vanished. */
    LOOP_NEVER_STARTED, /* The reason is on standard error. */
} LoopEnding;

/* Serves one client to the end. `client_process` comes from the command line, and may be 0. */
LoopEnding loop_serve(LoopService service, int client_process);
