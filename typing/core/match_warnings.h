/* The warnings of section 4.11: cases that are missing, and rules that are never reached. */
#pragma once

#include "typing/core/checker.h"
#include "typing/core/coverage.h"

/* `covers` has a row of match->arity patterns for each of `rule_count` rules. */
void warn_of_match(Checker *checker, const Match *match, PatternSite site,
                   const Cover *const *covers, size_t rule_count, bool may_have_lost_arms);

/* For the pattern of a `val`. */
void warn_of_binding(Checker *checker, const Pattern *pattern, const Cover *cover);
