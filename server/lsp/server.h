/* Everything that the features of the language server share. It belongs to the worker thread. */
#pragma once

#include "server/lsp/client.h"
#include "server/lsp/reply.h"
#include "server/lsp/workspace.h"

typedef enum Phase { PHASE_UNINITIALIZED, PHASE_RUNNING, PHASE_SHUT_DOWN } Phase;

/* What one source of settings says. NULL leaves the choice to the next source. */
typedef struct Settings {
    const Discipline *discipline;
} Settings;

typedef struct Server {
    Phase phase;
    bool has_exited;
    Client client;
    Workspace workspace;
    AnalysisOptions flags;       /* From the command line. */
    Settings configured;         /* From the client's configuration; wins over `initial`. */
    Settings initial;            /* From initializationOptions. */
    json_int_t settings_request; /* The workspace/configuration request awaited, or 0. */
    const atomic_bool *interrupted;
} Server;

/* Handles a request or a notification. `params` is lent, and may be NULL or of any shape. */
typedef Reply Handler(Server *server, const json_t *params);
