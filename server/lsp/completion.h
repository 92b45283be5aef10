/* textDocument/completion. */
#pragma once

#include "server/lsp/server.h"

Handler completion_answer;
