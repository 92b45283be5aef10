/* Completes a path in an .mlb or .cm file, from the directory that it leads to. */
#pragma once

#include "server/lsp/features/query.h"

/* A new CompletionList. Unless the user has `asked`, it is empty before a path has been begun. */
json_t *path_completion_list(const FileQuery *query, bool asked);
