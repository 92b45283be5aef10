/* Runs whole processes and times them. Owns no memory. */
#pragma once

#include "typing/support/buffer.h"

#include <stdbool.h>

typedef struct Sample {
    bool is_valid; /* The run did what it was meant to, so its figures mean something. */
    double seconds;
    double megabytes; /* The peak resident size. */
} Sample;

/* Runs a NULL-terminated command with no input. It is valid if it exits with 0. What it prints is
 * appended to `output`. */
Sample measure_command(const char *const *command, Buffer *output);

/* The run of median time among `count`, or the first invalid one. */
Sample measure_median(Sample (*run)(const void *context), const void *context, size_t count);
