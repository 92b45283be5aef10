/* Says each thing once. Of the diagnostics about one subject, the first stays and the rest become
 * its related places: errors within one file, and warnings within the whole program. */
#pragma once

#include "typing/analysis/state.h"

/* The document's diagnostics are in order. What this makes lives in its arena. */
void repeats_merge(Document *document);
