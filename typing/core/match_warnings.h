/* The warnings of section 4.11: cases that are missing, and rules that are never reached. */
#pragma once

#include "typing/core/checker.h"
#include "typing/core/coverage.h"

/* `covers` has a row of match->arity patterns for each of `rule_count` rules. */
void warn_of_match(Checker *checker, const Match *match, const Cover *const *covers,
                   size_t rule_count, bool must_be_exhaustive);

/* For the pattern of a `val`. */
void warn_of_binding(Checker *checker, const Pattern *pattern, const Cover *cover);
