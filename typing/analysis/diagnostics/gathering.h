/* Collects the diagnostics of every pass into a document's one list, as its user wants them. */
#pragma once

#include "typing/analysis/state.h"

void gather_diagnostics(Document *document);
