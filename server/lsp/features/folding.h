/* textDocument/foldingRange. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler folding_answer;
