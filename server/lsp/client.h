/* The editor, as the worker sees it: what it can do, and ways to tell it things. Functions take
 * over the `params` they are given. */
#pragma once

#include "protocol/capabilities.h"
#include "server/lsp/outbox.h"

typedef struct Client {
    Outbox *outbox;
    ClientCapabilities capabilities;
    json_int_t last_request;
} Client;

void client_notify(Client *client, const char *method, json_t *params);

/* Returns the id that the response will carry, which is never 0. */
json_int_t client_request(Client *client, const char *method, json_t *params);

/* The first puts a message before the user; the second only in the editor's log. */
PRINTF_LIKE(2, 3) void client_show_error(Client *client, const char *format, ...);
PRINTF_LIKE(2, 3) void client_log_error(Client *client, const char *format, ...);
