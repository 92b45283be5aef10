/* The texts of --help, written to standard output. */
#pragma once

#include "server/cli/command.h"

void help_print_overview(void);
void help_print_command(const Command *command);
