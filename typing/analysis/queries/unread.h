/* Finds uses of a name that a syntax error has kept from the checker, and that a rename would
 * therefore miss. Private to analysis. */
#pragma once

#include "typing/analysis/state.h"

/* Whether a declaration with a syntax error spells the binding's name where nothing is known. */
bool may_have_unread_use(const Document *document, const Binding *binding);
