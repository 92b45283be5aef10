/* The outline of a file, and the search for a name in the programs that have a file open. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler symbols_in_document;
Handler symbols_in_workspace;
