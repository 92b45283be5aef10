/* What the steps of a project bind, for the checker: libraries, kept bases and renamings. */
#pragma once

#include "typing/analysis/checking.h"

/* What lies beneath the file being checked. */
OuterBasis imports_outer_basis(Checking *checking);

/* Says which that is. NULL stands for the root, and for the files that it `use`s. */
void imports_enter(Checking *checking, const Member *member);

void imports_bind(Checking *checking, const Step *step);
