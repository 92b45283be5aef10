/* textDocument/inlayHint. */
#pragma once

#include "server/lsp/server.h"

Handler inlay_hints_answer;
