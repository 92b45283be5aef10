/* A clock that never goes back. */
#pragma once

#include <stdint.h>

/* Times are in nanoseconds, from an arbitrary start. */
static const uint64_t MILLISECOND = 1000000;

uint64_t clock_now(void);
