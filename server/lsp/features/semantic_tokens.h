/* Semantic tokens, for names only: keywords, constants and comments are left to the grammar. */
#pragma once

#include "server/lsp/workspace/server.h"

/* A new SemanticTokensLegend. */
json_t *semantic_tokens_legend(void);

Handler semantic_tokens_in_document;
Handler semantic_tokens_in_range;
