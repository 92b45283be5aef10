#include "server/cli/cli.h"

#include "server/cli/complaint.h"
#include "server/cli/help.h"
#include "server/cli/options.h"
#include "server/system/stack.h"

#include <string.h>

typedef struct Invocation {
    const Command *command;
    Arguments arguments;
    ExitStatus status;
} Invocation;

static void invoke(void *argument) {
    Invocation *invocation = argument;
    invocation->status = invocation->command->run(&invocation->arguments);
}

static ExitStatus run_command(const Command *command, int count, char **words) {
    Invocation invocation = {.command = command, .status = EXIT_TROUBLE};
    if (options_parse(command, count, words, &invocation.arguments)) {
        if (invocation.arguments.given & OPTION_HELP) {
            help_print_command(command);
            invocation.status = EXIT_FINE;
        } else if (command->analyses) {
            (void)stack_call(invoke, &invocation);
        } else {
            invoke(&invocation);
        }
    }
    VECTOR_RELEASE(&invocation.arguments.operands);
    return invocation.status;
}

static ExitStatus dispatch(int count, char **words) {
    if (count <= 0) {
        complain("no command given; see `prenex --help`");
        return EXIT_TROUBLE;
    }
    const char *name = words[0];
    if (!strcmp(name, "--help") || !strcmp(name, "-h")) {
        help_print_overview();
        return EXIT_FINE;
    }
    if (!strcmp(name, "--version")) {
        printf("prenex %s\n", PRENEX_VERSION);
        return EXIT_FINE;
    }
    const Command *command = command_named(name);
    if (!command) {
        complain("`%s` is not a command; see `prenex --help`", name);
        return EXIT_TROUBLE;
    }
    return run_command(command, count - 1, words + 1);
}

ExitStatus cli_run(int count, char **words) {
    ExitStatus status = dispatch(count, words);
    /* A report that was lost must not pass for a clean one. */
    if (fflush(stdout) || ferror(stdout)) {
        complain("cannot write to standard output");
        return EXIT_TROUBLE;
    }
    return status;
}
