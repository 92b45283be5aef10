/* Turns terms into the machine's code. */
#pragma once

#include "typing/eval/emit/term.h"

/* Fills in the executable's code with `program` and every function that it can reach. Top-level
 * variables become globals unless `is_reentrant`: a continuation could then bind them again, while
 * closures still need the old values. */
void emit_program(Executable *executable, Lambda *program, bool is_reentrant, bool for_tracing);
