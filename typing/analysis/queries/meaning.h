/* Checks that a rename keeps a program's meaning: that it is parsed into the same phrases, that
 * each name and specification leads to the same declaration, and that no error comes or goes.
 * Private to analysis. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/state.h"

/* Tries the edits, which ends the life of what the document has lent (see trial.h). Returns NULL if
 * they keep the meaning, and otherwise what changes, which the caller frees. */
char *meaning_try_rename(Document *document, const Replacements *edits, const Name *old_name,
                         const Name *new_name);
