/* The protocol ignores letter case in header fields and in the scheme and host of a URI. */
#pragma once

#include <stdbool.h>

/* Reads no further in `text` than the length of `prefix`, or than a NUL. */
bool prefix_matches(const char *text, const char *prefix);
