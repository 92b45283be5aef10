/* Keeps the client's diagnostics in step with the analyses, sending only the lists that change.
 *
 * A file may be part of several programs, but has one list. That of an open file comes from the
 * program that it is assigned to; that of any other, from the first with something to say. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Makes an analysis that is not stale current. */
void diagnostics_publish(Server *server, Analysis *analysis);

/* Sends an empty list, and lets any program say otherwise. */
void diagnostics_withdraw(Server *server, KnownFile *file);

/* For an analysis that is about to be dropped. */
void diagnostics_withdraw_all(Server *server, const Analysis *analysis);
