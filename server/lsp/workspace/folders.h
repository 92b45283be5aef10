/* The client's workspace folders, which bound the search for a file's project. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Reads the parameters of `initialize`. */
void folders_initialize(Server *server, const json_t *params);

Handler folders_change;

/* The outermost folder that holds the path, lent; or NULL. */
const char *folders_containing(const Workspace *workspace, const char *path);

/* Whether the file is in a folder, by its own path or with the links in both followed. */
bool folders_hold(const Workspace *workspace, const KnownFile *file);
