#include "server/cli/help.h"

#include "server/cli/options.h"

#include <string.h>

enum { OPTION_WIDTH = 22 };

void help_print_overview(void) {
    printf("Prenex is a checker and language server for Standard ML.\n\n"
           "Usage: prenex COMMAND [OPTION]... [PATH]...\n"
           "       prenex --version\n\n"
           "Commands:\n");
    for (const Command *const *command = COMMANDS; *command; command++) {
        printf("  %-10s %s\n", (*command)->name, (*command)->summary);
    }
    printf("\n`prenex COMMAND --help` describes a command and its options.\n");
}

static void print_option(const CommandOption *option) {
    printf("  %s %-*s %s\n", option->name, OPTION_WIDTH - 1 - (int)strlen(option->name),
           option->value_name ? option->value_name : "", option->help);
    for (size_t i = 0; option->choices && option->choices->at(i).name; i++) {
        OptionValue choice = option->choices->at(i);
        printf("      %-*s   %s\n", OPTION_WIDTH - 4, choice.name, choice.summary);
    }
}

void help_print_command(const Command *command) {
    static const char *const OPERANDS[] = {
        [OPERANDS_NONE] = "",
        [OPERANDS_ONE_PATH] = " PATH",
        [OPERANDS_PATHS] = " [PATH]...",
        [OPERANDS_PATH_AND_ARGUMENTS] = " PATH [ARGUMENT]...",
        [OPERANDS_CODE] = " [CODE]",
        [OPERANDS_WORDS] = " -- WORD...",
    };
    printf("Usage: prenex %s [OPTION]...%s\n\n%s\nOptions:\n", command->name,
           OPERANDS[command->operands], command->details);
    for (const CommandOption *option = OPTIONS; option->name; option++) {
        if (command->options & option->bit) {
            print_option(option);
        }
    }
}
