/* Decides which program each open file is checked in. A program is analysed for as long as one of
 * its files is open. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Gives the file an analysis, unless it is assigned, and says in the log if that is a new one.
 * Returns false if that was interrupted. */
bool membership_assign(Server *server, KnownFile *file);

/* Drops the analyses that no open file needs, and forgets their diagnostics. */
void membership_drop_unused(Server *server);

/* If the layout of projects has changed, has every open file assigned again. */
void membership_review(Server *server);
