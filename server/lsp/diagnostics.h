/* Analyses open documents and publishes their diagnostics. */
#pragma once

#include "server/lsp/server.h"

/* Analyses and publishes, if the document is stale. Returns false if that was interrupted; it is
 * then still stale. */
bool diagnostics_refresh(Server *server, OpenDocument *document);

/* Withdraws what was published, for a document that is being closed. */
void diagnostics_clear(Server *server, const OpenDocument *document);
