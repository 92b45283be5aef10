/* The editor, as the worker sees it: what it can do, and ways to tell it things. Functions take
 * over the `params` they are given. */
#pragma once

#include "protocol/capabilities.h"
#include "server/lsp/loop/outbox.h"

typedef struct Client {
    Outbox *outbox;
    ClientCapabilities capabilities;
    bool shows_results; /* It displays what a command returns, so the server need not. */
    bool shows_status;  /* It wants prenex/didChangeStatus. */
    json_int_t last_request;
} Client;

void client_notify(Client *client, const char *method, json_t *params);

/* Returns the id that the response will carry, which is never 0. */
json_int_t client_request(Client *client, const char *method, json_t *params);

/* A new JSON string, which is well-formed even if the text is not. */
PRINTF_LIKE(1, 2) json_t *client_text(const char *format, ...);

typedef enum Importance {
    IMPORTANCE_ERROR = 1,
    IMPORTANCE_WARNING = 2,
    IMPORTANCE_INFO = 3
} Importance;

/* The first puts a message before the user; the second only in the editor's log. */
PRINTF_LIKE(3, 4) void client_show(Client *client, Importance importance, const char *format, ...);
PRINTF_LIKE(3, 4) void client_log(Client *client, Importance importance, const char *format, ...);
