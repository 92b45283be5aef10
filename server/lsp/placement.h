/* Decides which program each open file is checked in. A program is analysed for as long as one of
 * its files is open. */
#pragma once

#include "server/lsp/server.h"

/* Gives the file an analysis, unless it is placed, and says in the log if that is a new one. */
void placement_place(Server *server, File *file);

/* Drops the analyses that have no open file, and withdraws their diagnostics. */
void placement_drop_unused(Server *server);

/* If the layout of projects has changed, has every open file placed again. */
void placement_review(Server *server);
