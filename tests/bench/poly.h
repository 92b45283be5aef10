/* Times Poly/ML's front end alone. Poly/ML compiles up to each top-level semicolon at once, and
 * generates no code for a stretch with a type error. So the program is made into one top-level
 * declaration that ends in a planted error. The time is taken inside Poly/ML, which leaves out its
 * start and stop. */
#pragma once

#include "tests/bench/measure.h"

/* Appends the program in that form. */
void poly_wrap(const char *program, Buffer *out);

/* Times a file that holds a wrapped program. The sample is valid if the planted error was the only
 * one. Suits measure_median. */
Sample poly_time_front_end(const void *path);

/* Times Poly/ML's start and stop, as a whole process. Ignores its argument. */
Sample poly_time_start(const void *unused);
