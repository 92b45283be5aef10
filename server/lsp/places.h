/* From the Places of a query to the protocol. Every result is new JSON. */
#pragma once

#include "server/lsp/server.h"
#include "typing/analysis/queries/place.h"

/* An LSP Location. NULL for a built-in source of which no copy can be made. */
json_t *place_encode(Server *server, Place place);

/* An LSP WorkspaceEdit. */
json_t *replacements_encode(Server *server, const Replacements *edits);
