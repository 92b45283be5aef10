/* Turns the entries of `roots` into the files that they stand for. Private to this folder. */
#pragma once

#include "server/project/configuration.h"

/* Fills the configuration's roots, and reports each pattern that has no effect. This searches the
 * disk if there are patterns. It does nothing for NULL, or a second time. */
void root_list_complete(Configuration *configuration);
