/* Chooses what `int` and `word` are taken to be, where the user has not said: the compiler's usual
 * choice, unless the program needs another and not that one. Owns no memory. */
#pragma once

#include "typing/analysis/checking.h"

/* The choices to start from. */
DefaultTypes default_types_usual(const Document *document);

/* Whether a run has borne out each unusual choice that it was made under. */
bool default_types_have_held(const Checking *checking);

/* Those of a run, with any usual one replaced by another that the run has asked for instead. */
DefaultTypes default_types_wanted(const Checking *checking);
