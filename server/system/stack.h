/* Gives a call the stack that analysis needs, which is more than a process starts with. The limits
 * on nesting are fitted to that stack. */
#pragma once

#include <stdbool.h>

/* Returns once `run` has. If there is no such stack to be had, says so and returns false. */
bool stack_call(void (*run)(void *), void *argument);
