/* Brings an open file up to date: finds its programs, checks them, and tells the client. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Does only what is owed. Returns false if the check was interrupted; it is then still owed. */
bool refresh_file(Server *server, KnownFile *file);
