/* The command line: finds the command, reads its arguments and runs it. */
#pragma once

#include "server/cli/command.h"

/* `words` are the arguments after the program's name. */
ExitStatus cli_run(int count, char **words);
