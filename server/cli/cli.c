#include "server/cli/cli.h"

#include "server/cli/complaint.h"
#include "server/cli/help.h"
#include "server/cli/options.h"
#include "server/system/thread.h"

#include <string.h>

static const Command *const COMMANDS[] = {&CHECK_COMMAND, &TYPES_COMMAND, &RUN_COMMAND,
                                          &TRACE_COMMAND, &LSP_COMMAND,   NULL};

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
        uv_thread_t thread;
        if (invocation.arguments.given & OPTION_HELP) {
            help_print_command(command);
            invocation.status = EXIT_FINE;
        } else if (!command->analyses) {
            invoke(&invocation);
        } else if (thread_start_for_analysis(&thread, invoke, &invocation)) {
            (void)uv_thread_join(&thread);
        }
    }
    VECTOR_RELEASE(&invocation.arguments.paths);
    return invocation.status;
}

static ExitStatus dispatch(int count, char **words) {
    if (count <= 0) {
        complain("no command given; see `prenex --help`");
        return EXIT_TROUBLE;
    }
    const char *name = words[0];
    if (!strcmp(name, "--help") || !strcmp(name, "-h")) {
        help_print_overview(COMMANDS);
        return EXIT_FINE;
    }
    if (!strcmp(name, "--version")) {
        printf("prenex %s\n", PRENEX_VERSION);
        return EXIT_FINE;
    }
    for (const Command *const *command = COMMANDS; *command; command++) {
        if (!strcmp(name, (*command)->name)) {
            return run_command(*command, count - 1, words + 1);
        }
    }
    complain("`%s` is not a command; see `prenex --help`", name);
    return EXIT_TROUBLE;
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
