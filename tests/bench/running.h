/* Times the programs of programs/ in the evaluator and as Poly/ML's native code. Each declares
 * `main : unit -> int` and is timed from inside, which leaves out start-up and compilation. */
#pragma once

#include <stdbool.h>

/* Prints a table, overwriting the file `scratch`. Returns false if a program failed or the two gave
 * different results. */
bool running_compare(const char *prenex, const char *scratch);
