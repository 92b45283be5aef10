/* The thread that owns the documents. It handles messages in the order they came, analyses
 * what has changed whenever none is waiting, and does its chores when the typing pauses. */
#pragma once

#include "server/lsp/loop/inbox.h"
#include "server/lsp/loop/outbox.h"
#include "typing/analysis/document.h"

typedef struct Worker {
    Inbox *inbox;
    Outbox *outbox;
    AnalysisOptions flags;
    bool was_shut_down; /* May be read once the thread has been joined. */
} Worker;

/* The thread's body; its argument is a Worker. It finishes the outbox as it ends. */
void worker_run(void *argument);
