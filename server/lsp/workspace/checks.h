/* Checks one program under the server's settings. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Does nothing unless the analysis is stale. Returns false if the check was interrupted; it is then
 * still stale. The client is told of nothing but progress. */
bool checks_make(Server *server, Analysis *analysis);
