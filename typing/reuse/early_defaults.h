/* Overloading may be resolved by a later item, which would leave most items unfinished, and so not
 * reusable. So in an editor each item gets its defaults at once, marked with ATTRIBUTE_EARLY. If
 * one then takes part in a conflict that another choice might have avoided, the type store says
 * `early_default_mattered`, and the file is checked again without them. Owns no memory. */
#pragma once

#include "typing/core/checker.h"

/* Decides the entries of `pending` from `mark` on, unless one is a flexible record. */
void early_defaults_give(Checker *checker, size_t mark);
