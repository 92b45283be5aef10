/* Keeps the client's diagnostics in step with the analyses, sending only the lists that change.
 *
 * A file may be part of several programs, but has one list: all that they say of it, each thing
 * once. A program that is checked only as a second opinion on some open files speaks only of those.
 */
#pragma once

#include "server/lsp/workspace/server.h"

/* Takes note of what an analysis that is not stale says, and makes it current. */
void diagnostics_collect(Server *server, Analysis *analysis);

/* Forgets what an analysis has said, before it is dropped. */
void diagnostics_forget(Server *server, const Analysis *analysis);

/* Sends each list that is due, unless a stale analysis has a part in it. */
void diagnostics_send(Server *server);

/* Clears the client's list, for a URI that is about to be given up. */
void diagnostics_withdraw(Server *server, const char *uri);

/* False for a hint of the file's own program that another of its programs does not give. */
bool diagnostics_are_showing(Server *server, KnownFile *file, const Diagnostic *diagnostic);
