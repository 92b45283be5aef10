/* Holds drafted quick fixes to their claim. Owns no memory. */
#pragma once

#include "typing/analysis/repair/workshop.h"

/* Marks the fixes that remove the diagnostic and add no error, and drops those that fail. Those
 * that the workshop has no work left for stay as they are. A fix for anything but an error may add
 * no warning either. */
void check_fixes(Workshop *workshop, Diagnostic *diagnostic);

bool has_unchecked_fix(const Diagnostic *diagnostic);
