/* textDocument/prepareRename and textDocument/rename. A refusal is an error whose message the
 * editor shows. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler rename_prepare;
Handler rename_answer;
