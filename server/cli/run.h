/* What `run` and `trace` share. */
#pragma once

#include "server/cli/command.h"

/* Checks the program that the arguments name, runs it with real input and output, and reports how
 * it ended. `observer` may be NULL. */
ExitStatus run_program(const Arguments *arguments, const TraceObserver *observer);
