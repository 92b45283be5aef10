/* Decides which unused names are reported, and how. Those that nothing outside their file could use
 * are hints in the files that an editor dims, and diagnostics everywhere if `unused-name` has a
 * treatment. MLton's warnUnused makes warnings of them, and of those that no other file uses. */
#pragma once

#include "typing/analysis/state.h"

/* Whether the program, which has been read, needs the facts about names for more than hints. */
bool unused_are_asked_for(const Document *document);

/* Adds to the document's own diagnostics. */
void report_unused(Document *document);
