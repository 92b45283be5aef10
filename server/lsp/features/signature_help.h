/* textDocument/signatureHelp. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler signature_help_answer;
