/* From the Location of a diagnostic or a run to a file and a range of the protocol. A Location must
 * be in a file (see location_is_in_file), and come from an analysis or job that is not stale. */
#pragma once

#include "server/lsp/workspace/inventory.h"

KnownFile *location_file(Inventory *inventory, Location location);

/* An unopened file's lines are found when first needed, and kept until it changes. */
Range location_range(KnownFile *file, Location location);

/* A new LSP Location: {uri, range}. */
json_t *location_encode(Inventory *inventory, Location location);
