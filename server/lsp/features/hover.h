/* textDocument/hover: the type at this use, the general type under it, then the doc comment. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler hover_answer;
