#include "server/cli/command.h"

#include <string.h>

const Command *const COMMANDS[] = {
    &CHECK_COMMAND,
    &TYPES_COMMAND,
    &COMPARE_COMMAND,
    &RUN_COMMAND,
    &TRACE_COMMAND,
    &ELABORATE_COMMAND,
    &CPS_COMMAND,
    &EXPLAIN_COMMAND,
    &LSP_COMMAND,
    &COMPLETE_COMMAND,
    NULL,
};

const Command *command_named(const char *name) {
    const Command *const *command = COMMANDS;
    while (*command && strcmp((*command)->name, name) != 0) {
        command++;
    }
    return *command;
}
