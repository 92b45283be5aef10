/* Finds functions that call themselves for ever. A type checker has nothing against them, so they
 * would mend many an error. Owns no memory. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/state.h"

/* In the items that touch the range: the functions of which every clause is sure to call the
 * function again, or one calls it with the very arguments that it was given. */
size_t recursion_count_endless(const Document *document, Place range);
