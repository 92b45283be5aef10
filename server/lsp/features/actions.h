/* textDocument/codeAction: the fixes of the diagnostics in a range; and, since some editors show no
 * lenses and offer no other way to a command, every lens and command. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler actions_answer;
