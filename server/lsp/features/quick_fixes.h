/* The quick fixes among the code actions. Each has been checked: by the search for repairs, or else
 * when it is asked for. */
#pragma once

#include "server/lsp/features/query.h"

#define QUICK_FIX_KIND "quickfix"

/* Adds those of the diagnostics in the query's range. Returns whether any of them is an error. The
 * document may be analysed again. */
bool quick_fixes_offer(Server *server, const FileQuery *query, json_t *actions);
