/* Keeps the workspace in step with the client's buffers. These only change text; analysis comes
 * when the worker is idle or a query needs it. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler sync_open;
Handler sync_change;
Handler sync_close;
