/* Tries small edits, the likeliest first, and ranks those that remove an error and add none. The
 * idea is Seminal's (Lerner, Flower, Grossman and Chambers, PLDI 2007). */
#pragma once

#include "typing/analysis/repair/leads.h"
#include "typing/analysis/repair/remedies.h"

/* Searches until the workshop's work reaches `limit`. For an error, the workshop must have been
 * rewound to it. A warning gets only the few edits that its layout or spelling vouches for. */
Remedies search_remedies(Workshop *workshop, Manuscripts *manuscripts, const Diagnostic *diagnostic,
                         Work limit);

/* Whether a search for the workshop's warning has anything to try. It makes no trial. */
bool search_has_candidates(Workshop *workshop, Manuscripts *manuscripts, const Diagnostic *warning);
