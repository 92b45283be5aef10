/* Finds the variables whose types differ between the rows of a comparison of disciplines. */
#pragma once

#include "typing/analysis/explain/comparison.h"

void find_differences(Comparison *comparison);
