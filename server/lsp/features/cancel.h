/* $/cancelRequest, for a request that has got past the inbox. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler cancel_postponed;
