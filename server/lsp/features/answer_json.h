/* What a query answers with, as the protocol has it. Every result is new JSON. */
#pragma once

#include "server/lsp/workspace/server.h"
#include "typing/analysis/queries/place.h"

/* An LSP Location. NULL for a built-in source of which no copy can be made. */
json_t *answer_json_place(Server *server, Place place);

/* An LSP WorkspaceEdit. */
json_t *answer_json_edits(Server *server, const Replacements *edits);
