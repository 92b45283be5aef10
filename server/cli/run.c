#include "server/cli/run.h"

#include "server/cli/console.h"
#include "server/cli/program.h"
#include "typing/analysis/running/execution.h"

#include <inttypes.h>
#include <string.h>

static ExitStatus status_of(const Outcome *outcome) {
    switch (outcome->ending) {
    case ENDING_EXITS:
        return (ExitStatus)outcome->exit_status;
    case ENDING_RAISES:
        return EXIT_RAISED;
    case ENDING_WRONG:
        return EXIT_WENT_WRONG;
    case ENDING_LIMIT:
        return EXIT_LIMIT;
    case ENDING_STALE:
        return EXIT_STALE;
    case ENDING_UNSUPPORTED:
        return EXIT_ERRORS;
    default:
        return EXIT_FINE;
    }
}

static void print_statistics(RunStatistics statistics) {
    (void)fprintf(
        stderr, "steps: %" PRIu64 "\ndeepest continuation: %" PRIu64 " frames\npeak heap: %zu KB\n",
        statistics.steps, statistics.deepest, (statistics.peak_heap + 1023) / 1024);
}

ExitStatus run_document(Document *document, const Arguments *arguments, const Console *console,
                        const TraceObserver *observer) {
    if (!(arguments->given & OPTION_NO_CHECK) && !program_passes(document)) {
        return EXIT_ERRORS;
    }
    size_t count = arguments->operands.count;
    const char **command_line = memory_zeroed(count + 1, sizeof *command_line);
    memcpy(command_line, arguments->operands.items, count * sizeof *command_line);
    const RunOptions options = {.console = console,
                                .fuel = arguments->fuel,
                                .max_heap = arguments->max_heap,
                                .command_line = command_line,
                                .observer = observer,
                                .measures_depth = arguments->given & OPTION_STATS};
    const Outcome *outcome =
        document_run(document, observer ? PURPOSE_TRACE : PURPOSE_RUN, &options);
    free(command_line);

    (void)fflush(stdout);
    report_alone(stderr, document_source(document), outcome->diagnostic);
    if (arguments->given & OPTION_STATS) {
        print_statistics(outcome->statistics);
    }
    return status_of(outcome);
}

static ExitStatus run_on_console(Document *document, const Arguments *arguments) {
    return run_document(document, arguments, &STANDARD_CONSOLE, NULL);
}

static ExitStatus run(const Arguments *arguments) {
    return program_act(arguments, run_on_console);
}

const Command RUN_COMMAND = {
    .name = "run",
    .summary = "check a program, then run it",
    .details =
        "Checks a program, then runs it with real input and output. Diagnostics go to standard\n"
        "error. Put `--` before any argument of the program that starts with `-`.\n\n"
        "Exit status: 0 finished, 1 errors in the program, 2 bad usage, 3 uncaught exception,\n"
        "4 went wrong, 5 out of fuel or heap, 6 stale continuation.\n",
    .operands = OPERANDS_PATH_AND_ARGUMENTS,
    .options = OPTIONS_COMMON | OPTIONS_OF_DIALECT | OPTION_FUEL | OPTION_MAX_HEAP |
               OPTION_NO_CHECK | OPTION_STATS,
    .analyses = true,
    .run = run,
};
