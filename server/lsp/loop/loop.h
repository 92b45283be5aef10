/* The language server's event loop. It only moves messages: from standard input to the worker's
 * inbox, and from the outbox to standard output. It never touches a document, so it stays free to
 * notice a newer edit, a cancellation or the client's death while the worker analyses. */
#pragma once

#include "typing/analysis/document.h"

typedef enum LoopEnding {
    LOOP_SHUT_DOWN,     /* The client asked for shutdown first. */
    LOOP_CUT_SHORT,     /* It sent `exit` without that, or vanished. */
    LOOP_NEVER_STARTED, /* The reason is on standard error. */
} LoopEnding;

/* Serves one client to the end. `flags` come from the command line, and so does `client_process`,
 * which may be 0. */
LoopEnding loop_serve(const AnalysisOptions *flags, int client_process);
