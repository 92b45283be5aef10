/* The options of all commands: how each is read and how it is described. */
#pragma once

#include "server/cli/command.h"

/* Reads the words after a command's name. On bad usage, complains and returns false. Either way the
 * caller releases `arguments->paths`. */
bool options_parse(const Command *command, int count, char **words, Arguments *arguments);

/* Prints a line for each option in an OptionSet. */
void options_print_help(unsigned options);
