/* Writes what a search has found into a diagnostic, which must own all its lists: see
 * repair_copy_diagnostic. What it adds lives in the diagnostic's arena. */
#pragma once

#include "typing/analysis/repair/remedies.h"
#include "typing/analysis/state.h"

/* A place in a file of the document, as a location that no trial disturbs. */
Location location_of(Place place);

/* The diagnostic comes to say what the mistake is, and where. What it said becomes its reason. */
void present_winner(Diagnostic *diagnostic, const Remedy *winner, bool is_preferred);

/* The diagnostic stays as it is, and offers these before its own fixes. */
void present_rivals(Diagnostic *diagnostic, const Remedy *rivals, size_t count);
