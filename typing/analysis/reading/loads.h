/* Finds the files that a lone program loads. The document owns them. */
#pragma once

#include "typing/analysis/scripts/script.h"
#include "typing/analysis/state.h"

/* The file, or else NULL with a diagnostic on `user`. */
File *loads_find(Document *document, Unit *user, const Load *load);

/* Tells the evaluator whether a run may pass over the call. */
void loads_note_outcome(Document *document, const Load *load, bool is_followed);
