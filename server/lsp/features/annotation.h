/* The code action that writes an inferred type into the program. */
#pragma once

#include "server/lsp/features/query.h"

#define ANNOTATION_KIND "refactor.rewrite"

/* Adds the action if it applies. No diagnostic of the query's document outlives the call. */
void annotation_offer(Server *server, const FileQuery *query, json_t *actions);
