#include "server/cli/help.h"

#include "server/cli/options.h"

void help_print_overview(const Command *const *commands) {
    printf("Prenex is a checker and language server for Standard ML.\n\n"
           "Usage: prenex COMMAND [OPTION]... [PATH]...\n"
           "       prenex --version\n\n"
           "Commands:\n");
    for (; *commands; commands++) {
        printf("  %-7s %s\n", (*commands)->name, (*commands)->summary);
    }
    printf("\n`prenex COMMAND --help` describes a command and its options.\n");
}

static void print_disciplines(void) {
    printf("\nDisciplines:\n");
    for (size_t i = 0; i < discipline_count(); i++) {
        const Discipline *discipline = discipline_at(i);
        printf("  %-21s %s%s\n", discipline->name, discipline->summary,
               discipline == discipline_default() ? " (the default)" : "");
    }
}

void help_print_command(const Command *command) {
    static const char *const OPERANDS[] = {
        [OPERANDS_NONE] = "",
        [OPERANDS_ONE_PATH] = " PATH",
        [OPERANDS_PATHS] = " PATH...",
        [OPERANDS_PATH_AND_ARGUMENTS] = " PATH [ARGUMENT]...",
    };
    printf("Usage: prenex %s [OPTION]...%s\n\n%s\nOptions:\n", command->name,
           OPERANDS[command->operands], command->details);
    options_print_help(command->options);
    if (command->options & OPTION_DISCIPLINE) {
        print_disciplines();
    }
}
