/* prenex/status. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler status_answer;
