/* textDocument/selectionRange. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler selection_answer;
