/* textDocument/foldingRange. */
#pragma once

#include "server/lsp/server.h"

Handler folding_answer;
