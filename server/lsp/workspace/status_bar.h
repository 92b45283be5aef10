/* What a status bar shows: a file's discipline or strategy, the alternatives, and its project. */
#pragma once

#include "server/lsp/workspace/server.h"

/* New JSON, for an open file whose program has been checked. */
json_t *status_bar_encode(const KnownFile *file);

/* Sends prenex/didChangeStatus for the program's open files, if they have a new status and the
 * client has asked for that. */
void status_bar_announce(Server *server, const Analysis *analysis);

/* The disciplines, or for an .fw file the strategies: a new array of {name, summary}. */
json_t *status_bar_choices(const Analysis *analysis);
