/* Everything that the features of the language server share. It belongs to the worker thread. */
#pragma once

#include "server/lsp/evaluation/evaluator.h"
#include "server/lsp/loop/client.h"
#include "server/lsp/loop/requests.h"
#include "server/lsp/workspace/workspace.h"

typedef enum Phase { PHASE_UNINITIALIZED, PHASE_RUNNING, PHASE_SHUT_DOWN } Phase;

/* When the server may run a program. */
typedef enum Evaluate { EVALUATE_UNSET, EVALUATE_AUTO, EVALUATE_ON_CLICK, EVALUATE_OFF } Evaluate;

typedef enum Switch { SWITCH_UNSET, SWITCH_ON, SWITCH_OFF } Switch;

/* What one source of settings says. A zeroed field leaves the choice to the next source. */
typedef struct Settings {
    const Discipline *discipline;
    Evaluate evaluate;
    Switch inlay_hints;
} Settings;

typedef struct Server {
    Phase phase;
    bool has_exited;
    Client client;
    Inbox *inbox;
    Workspace workspace;
    Evaluator evaluator;
    AnalysisOptions flags;       /* From the command line. */
    Settings configured;         /* From the client's configuration; wins over `initial`. */
    Settings initial;            /* From initializationOptions. */
    json_int_t settings_request; /* The workspace/configuration request awaited, or 0. */
    Requests requests;           /* Those that wait for an evaluation. */
    uint64_t pause_time;         /* When the user will count as having stopped typing. */
    uint64_t watch_time;         /* When the disk is next to be looked at. */
    bool has_given_lenses;       /* Since the client was last told to ask for them again. */
    char *results_directory;     /* Holds the results shown as files; NULL until there is one. */
} Server;

/* Handles a request or a notification. `params` is lent, and may be NULL or of any shape. */
typedef Reply Handler(Server *server, const json_t *params);
