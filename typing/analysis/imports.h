/* What the steps of a project bind, for the checker: libraries, kept bases and renamings. */
#pragma once

#include "typing/analysis/checking.h"

/* What lies beneath the members of a project. */
OuterBasis imports_outer_basis(Checking *checking);

void imports_bind(Checking *checking, const Step *step);
