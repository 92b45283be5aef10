/* Runs cmocka suites on a thread with the stack that analysis needs. */
#pragma once

#include "tests/support/assertions.h"
#include "typing/support/memory.h"

#define RUN_SUITE(tests) run_suite(#tests, tests, COUNT_OF(tests))

/* Returns the number of failures. */
int run_suite(const char *name, const struct CMUnitTest *tests, size_t count);
