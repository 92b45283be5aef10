/* The one rule of incremental analysis: after any edits, results equal those of a fresh one. */
#pragma once

#include "tests/typing/harness.h"

uint32_t random_below(uint64_t *seed, size_t bound);
size_t line_start(const char *text, size_t at);

/* Analyses the bench as an editor does, and compares its trees, diagnostics, types and some hovers,
 * which `seed` chooses. The two texts only explain a failure. */
void assert_as_if_fresh(Workbench *bench, const char *before, const char *after, uint64_t seed);
