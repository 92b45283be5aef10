/* One diagnostic as the protocol has it. `file` is where it is shown. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Returns new JSON. */
json_t *diagnostic_json(Server *server, KnownFile *file, const Diagnostic *diagnostic);

/* Adds all that the JSON would hold to a fingerprint, at a fraction of the cost. */
uint64_t diagnostic_fingerprint(uint64_t fingerprint, Inventory *inventory, KnownFile *file,
                                const Diagnostic *diagnostic);
