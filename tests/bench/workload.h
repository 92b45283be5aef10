/* Generates a valid program of any size, in the style of real code: signatures, functors, opaque
 * ascription, datatypes, records, exceptions and the Basis Library. */
#pragma once

#include "typing/support/buffer.h"

/* Appends `count` groups of modules, of about 100 lines each. Each group uses the one before. */
void workload_write(size_t count, Buffer *out);

/* Appends one sealed structure with `count` groups of declarations, of 32 lines each. */
void workload_write_structure(size_t count, Buffer *out);

/* Appends the file at `index` of a project, of about 340 lines. Each uses the one before. */
void workload_write_member(size_t index, Buffer *out);
