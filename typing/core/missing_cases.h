/* The cases that an inexhaustive match lacks: a few for its warning, and all for a quick fix.
 * `covers` has a row for each of its `rule_count` rules. */
#pragma once

#include "typing/core/checker.h"
#include "typing/core/coverage.h"

/* As in "`A`, `B` or `C _`". `coverage` is that of the rows. The text lasts to the end of the Core
 * item. */
const char *missing_cases_list(Checker *checker, const Cover *const *covers, size_t rule_count,
                               uint32_t width, Coverage coverage);

void missing_cases_offer(Checker *checker, Diagnostic *warning, const Match *match,
                         const Cover *const *covers, size_t rule_count);
