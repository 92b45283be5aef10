/* MLton's warnUnused. A member that a signature specifies counts as used. */
#pragma once

#include "typing/analysis/state.h"

/* Adds to the document's own diagnostics. */
void report_unused(Document *document);
