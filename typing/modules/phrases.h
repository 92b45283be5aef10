/* Programs (the Definition, section 8): top-level declarations in phrases that `;` separates. */
#pragma once

#include "typing/core/checker.h"

/* Ends the phrase whose bindings are in scope since `mark`. A type
 * variable that is still open in one of them is reported, and becomes a new abstract type. */
void phrase_finish(Checker *checker, size_t mark);
