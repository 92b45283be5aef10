/* Comparing short texts. Only ASCII letters count as having case. Owns no memory. */
#pragma once

#include <stdbool.h>

/* Whether `text` is among `words`, which single spaces separate. */
bool is_among(const char *text, const char *words);

bool starts_ignoring_case(const char *text, const char *prefix);
bool equals_ignoring_case(const char *left, const char *right);
