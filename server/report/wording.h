/* Sentences that the reports and the language server share. The caller frees each. */
#pragma once

#include "typing/support/diagnostic.h"

/* Says that `name` is no discipline, and lists those there are. */
char *wording_unknown_discipline(const char *name);

/* The same for a strategy. */
char *wording_unknown_strategy(const char *name);

/* Says how many related places, from `first` to the end of its list, a report leaves out. */
char *wording_more_places(const Related *first);
