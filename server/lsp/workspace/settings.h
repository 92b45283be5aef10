/* The editor's settings. They come with `initialize`, are pushed with didChangeConfiguration, or
 * are fetched with workspace/configuration. A bad value is shown to the user and changes nothing.
 */
#pragma once

#include "server/lsp/workspace/server.h"

/* Reads initializationOptions, which may be NULL. */
void settings_initialize(Server *server, const json_t *options);

/* Asks for the settings and for news of their changes, as far as the client supports that. */
void settings_subscribe(Server *server);

Handler settings_change;

/* Ignores a response that is not the one awaited. */
void settings_receive_response(Server *server, const Message *response);

/* NULL if no setting names one. */
const Discipline *settings_discipline(const Server *server);

/* Never EVALUATE_UNSET. */
Evaluate settings_evaluate(const Server *server);

bool settings_inlay_hints(const Server *server);
