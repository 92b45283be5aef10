/* The quick fix that completes an inexhaustive match. */
#pragma once

#include "typing/core/checker.h"
#include "typing/core/coverage.h"

/* `covers` has a row for each of the match's `rule_count` rules. */
void offer_missing_cases(Checker *checker, Diagnostic *warning, const Match *match,
                         const Cover *const *covers, size_t rule_count);
