/* Names the habit from another language behind an error that no repair has mended. It makes no
 * trial. */
#pragma once

#include "typing/analysis/repair/leads.h"

/* For the workshop's target. The text is static or lives in `arena`; NULL if there is no habit. */
const char *advice_for(const Workshop *workshop, Manuscripts *manuscripts, Arena *arena);
