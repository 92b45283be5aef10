/* Shows the result of a command in a client that would otherwise ignore it: as a file in a private
 * temporary directory if the client can be asked to open one, and otherwise as a message. */
#pragma once

#include "server/lsp/workspace/server.h"

/* `result` is lent, and has a `title` and a `text`. */
void results_show(Server *server, const json_t *result);

/* Deletes the directory. */
void results_remove(Server *server);
