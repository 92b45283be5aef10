/* textDocument/completion, and completionItem/resolve for the doc comments that take a search. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler completion_answer;
Handler completion_resolve;
