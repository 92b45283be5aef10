/* What a query answers with, as the protocol has it. Every result is new JSON. */
#pragma once

#include "server/lsp/workspace/server.h"
#include "typing/analysis/queries/place.h"

/* An LSP Location. NULL for a built-in source of which no copy can be made. */
json_t *answer_json_place(Server *server, Place place);

/* An LSP WorkspaceEdit. */
json_t *answer_json_edits(Server *server, const Replacements *edits);

/* A doc comment, as MarkupContent or as a string. NULL for NULL. */
json_t *answer_json_documentation(const char *text, bool is_markdown);
