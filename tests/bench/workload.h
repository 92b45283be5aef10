/* Generates a valid program of any size, in the style of real code: signatures, functors, opaque
 * ascription, datatypes, records, exceptions and the Basis Library. */
#pragma once

#include "typing/support/buffer.h"

/* Appends `count` groups of modules, of about 100 lines each. Each group uses the one before. */
void workload_write(size_t count, Buffer *out);
