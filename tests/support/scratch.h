/* An empty working directory for each test, removed after it. */
#pragma once

#include "tests/support/assertions.h"

#define SCRATCH_TEST(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)

int scratch_enter(void **state);
int scratch_leave(void **state);

/* The absolute path and the URI of a relative path, lent until the test ends. */
const char *scratch_path(const char *path);
const char *scratch_uri(const char *path);

/* These make the directories that a relative `path` needs. */
void scratch_write(const char *path, const char *text);
void scratch_write_bytes(const char *path, const char *bytes, size_t length);
