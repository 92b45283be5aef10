/* Tells which items cannot be reused because of type variables that are still open. Owns no memory.
 */
#pragma once

#include "typing/modules/reuse.h"

/* Whether nothing so far is left for later items to settle. */
bool transience_is_calm(Checker *checker);

/* Whether a later item could still settle something in this one. Such an item is checked by every
 * run, so its readers see new bindings and are checked too, and no settlement is ever undone. */
bool transience_is_unsettled(Checker *checker, const Episode *episode);

/* A variable must not come to stand for a type declared after it, which is judged by their ages. */
bool transience_needs_new_names(Checker *checker, uint32_t type_name_count);
