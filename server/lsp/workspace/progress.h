/* Shows the client how far a long analysis has come. A short one sends nothing. Owns no memory. */
#pragma once

#include "server/lsp/workspace/server.h"

typedef struct ProgressBar {
    Client *client;
    Inbox *inbox;
    const Analysis *analysis;
    uint64_t start_time;
    json_int_t token; /* 0 until it has been asked for. It is also the id of that request. */
    bool is_shown;
    size_t percentage;
} ProgressBar;

/* Starts the bar, and returns what the analysis is to report to. The bar must not move. */
Progress progress_begin(ProgressBar *bar, Server *server, const Analysis *analysis);
void progress_end(ProgressBar *bar);
