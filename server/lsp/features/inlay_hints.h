/* textDocument/inlayHint. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler inlay_hints_answer;
