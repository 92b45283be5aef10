/* Messages about the run itself, as opposed to diagnostics about a program. */
#pragma once

#include "typing/support/memory.h"

/* Writes "prenex: ..." as one line of standard error, with whatever it quotes made harmless. */
PRINTF_LIKE(1, 2) void complain(const char *format, ...);

/* Says why a path cannot be read, given an errno value, and how it may have been meant. */
void complain_of_path(const char *path, int error);
