#include "server/cli/run.h"

#include "server/cli/console.h"
#include "server/cli/program.h"
#include "typing/eval/translate.h"

#include <inttypes.h>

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

static ExitStatus run_document(Document *document, const Arguments *arguments,
                               const TraceObserver *observer, Report *report) {
    VECTOR(const char *) command_line = {0};
    for (size_t i = 0; i <= arguments->paths.count; i++) {
        VECTOR_PUSH(&command_line, i < arguments->paths.count ? arguments->paths.items[i] : NULL);
    }
    RunOptions options = {.console = &STANDARD_CONSOLE,
                          .fuel = arguments->fuel,
                          .max_heap = arguments->max_heap,
                          .command_line = command_line.items,
                          .observer = observer,
                          .measures_depth = arguments->given & OPTION_STATS};
    Executable *executable = translate_program(document_program(document),
                                               (TranslateOptions){.for_tracing = observer != NULL});
    Outcome *outcome = executable_run(executable, &options);
    if (outcome->diagnostic) {
        report_diagnostic(report, document_source(document), outcome->diagnostic);
    }
    if (arguments->given & OPTION_STATS) {
        print_statistics(outcome->statistics);
    }
    ExitStatus status = status_of(outcome);
    outcome_destroy(outcome);
    executable_destroy(executable);
    VECTOR_RELEASE(&command_line);
    return status;
}

ExitStatus run_program(const Arguments *arguments, const TraceObserver *observer) {
    Session *session = session_create();
    AnalysisOptions analysis = arguments->analysis;
    analysis.for_queries = true;
    Document *document = program_load(session, arguments->paths.items[0], &analysis);
    ExitStatus status = EXIT_TROUBLE;
    if (document) {
        Report report = report_start(&REPORT_TEXT, stderr);
        if (!(arguments->given & OPTION_NO_CHECK)) {
            report_document(&report, document);
        }
        status = report.tally.errors ? EXIT_ERRORS
                                     : run_document(document, arguments, observer, &report);
        document_destroy(document);
    }
    session_destroy(session);
    return status;
}

static ExitStatus run(const Arguments *arguments) {
    return run_program(arguments, NULL);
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
    .options = OPTION_DISCIPLINE | OPTION_FUEL | OPTION_MAX_HEAP | OPTION_NO_CHECK | OPTION_STATS |
               OPTION_HELP,
    .analyses = true,
    .run = run,
};
