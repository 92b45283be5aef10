/* workspace/executeCommand. The first argument of every command is the URI of an open document. */
#pragma once

#include "server/lsp/workspace/server.h"

/* A new JSON array. */
json_t *commands_names(void);

Handler commands_execute;

/* A new LSP Command with the file as its one argument. Takes over `title`. */
json_t *commands_encode(json_t *title, const char *name, const KnownFile *file);
