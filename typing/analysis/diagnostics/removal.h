/* The fixes of unused names: a variable becomes `_`, and anything else is taken out. */
#pragma once

#include "typing/analysis/state.h"

/* `diagnostics` has, by the address of a name's text in the unit, the Diagnostic about it. */
void removal_offer(const Unit *unit, const Table *diagnostics);
