/* Tells the errors that only the chosen discipline causes: which binding it kept monomorphic and
 * why, which disciplines would not, and what could be done. */
#pragma once

#include "typing/analysis/state.h"

/* Adds notes and fixes to the errors of the document's own run. */
void explain_causes(Document *document);
