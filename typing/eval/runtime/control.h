/* Exceptions and continuations. Handlers cost nothing until something is raised: each instruction's
 * CodeSite names the handler around it, so they travel with whatever frames a continuation holds.
 */
#pragma once

#include "typing/eval/runtime/machine.h"

/* Raises from the current instruction, and leaves the machine in the handler or stops it. */
void control_raise(Machine *machine, Value exception);
