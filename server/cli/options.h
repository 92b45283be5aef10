/* The options of all commands: how each is read and how it is described. */
#pragma once

#include "server/cli/choices.h"

typedef struct CommandOption {
    OptionSet bit;
    const char *name;
    const char *help;
    /* An option with a value has what help calls it, and one of the two ways to read it. */
    const char *value_name;
    const Choices *choices;
    bool (*read_value)(const char *value, Arguments *arguments); /* Complains if it is bad. */
} CommandOption;

/* Ends with a zeroed entry. */
extern const CommandOption OPTIONS[];

/* The option of this command that `word` names, before any `=`; or NULL. */
const CommandOption *options_find(const Command *command, const char *word);

/* Reads the words after a command's name. On bad usage, complains and returns false. Either way the
 * caller releases `arguments->operands`. */
bool options_parse(const Command *command, int count, char **words, Arguments *arguments);
