/* textDocument/completion. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler completion_answer;
