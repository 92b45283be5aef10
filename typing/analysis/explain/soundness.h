/* Finds the bindings whose polymorphism is unsound: those at which a program depends on
 * generalising an imperative type variable of a non-value. */
#pragma once

#include "typing/analysis/state.h"

/* Adds `unsound-generalization` to the document's own diagnostics, if its discipline allows that.
 */
void report_unsoundness(Document *document);
