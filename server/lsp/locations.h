/* From the places that analysis speaks of to those of the protocol. A Location must be in a file
 * (see location_is_in_file), and come from an analysis or job that is not stale. */
#pragma once

#include "server/lsp/inventory.h"

File *location_file(Inventory *inventory, Location location);

/* An unopened file's lines are found when first needed, and kept until it changes. */
Range location_range(File *file, Location location);

/* A new LSP Location: {uri, range}. */
json_t *location_encode(Inventory *inventory, Location location);
