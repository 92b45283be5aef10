/* Brings an open file up to date: places it, checks its program, and tells the client. */
#pragma once

#include "server/lsp/server.h"

/* Does only what is owed. Returns false if the check was interrupted; it is then still owed. */
bool refresh_file(Server *server, File *file);
