/* workspace/willRenameFiles: the edits that keep projects and scripts leading to the files that
 * move. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler moves_answer;
