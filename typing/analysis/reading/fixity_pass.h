/* Parses the members of a plan, each under the fixities that reach it. Owns no memory. */
#pragma once

#include "typing/analysis/state.h"

/* Goes through the plan's own steps, and then those of each `CM.make`. Returns the fixities that
 * they leave declared, which the caller releases. */
Fixities fixity_pass_run(Document *document, const Step *const *made, size_t made_count);
