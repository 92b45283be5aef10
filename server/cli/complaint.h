/* Messages about the run itself, as opposed to diagnostics about a program. */
#pragma once

#include "typing/support/memory.h"

/* Writes "prenex: ..." as one line of standard error, with whatever it quotes made harmless. */
PRINTF_LIKE(1, 2) void complain(const char *format, ...);
