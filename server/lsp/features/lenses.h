/* textDocument/codeLens: at the top, the discipline with how many accept the program, Run and
 * Trace; above each top-level declaration, what the sandboxed run made of it. */
#pragma once

#include "server/lsp/features/query.h"

/* The reply waits for the evaluation, so lenses need no resolving and never show an old value. */
Handler lenses_answer;

/* Starts what the lenses need, and returns whether it is all done. */
bool lenses_prepare(Server *server, const FileQuery *query);

/* A new array of CodeLens, from what is known now: those of the top of the file, and those whose
 * declarations touch the query's span. */
json_t *lenses_list(const Server *server, const FileQuery *query);

/* A chore: has the client ask again, if it can and its lenses may be out of date. */
void lenses_attend(Server *server);
