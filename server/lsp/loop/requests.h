/* Sends the replies to requests, and keeps those requests that a handler has postponed, so that
 * each still gets exactly one. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Takes over `reply`. */
void requests_conclude(Server *server, const Message *request, Reply reply);

/* A chore: calls the handler of each postponed request again. */
void requests_retry(Server *server);

/* $/cancelRequest, for a request that has got past the inbox. */
Handler requests_cancel;

void requests_cancel_all(Server *server);
