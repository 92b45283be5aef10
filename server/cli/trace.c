#include "server/cli/run.h"

#include <inttypes.h>

static bool print_step(void *context, const TraceStep *step) {
    const bool *is_only_control = context;
    if (step->is_control || !*is_only_control) {
        printf("%4" PRIu64 "  %-10s  %s\n", step->number, step->rule, step->redex);
        printf("      %10s  %s\n", "in", step->context);
    }
    return !ferror(stdout);
}

static ExitStatus run_trace(const Arguments *arguments) {
    bool is_only_control = arguments->given & OPTION_ONLY;
    return run_program(arguments, &(TraceObserver){&is_only_control, print_step});
}

const Command TRACE_COMMAND = {
    .name = "trace",
    .summary = "run a program step by step",
    .details = "Runs a program as `run` does, and prints each step: its rule, the redex, and the\n"
               "context, in which `[]` stands for the redex.\n",
    .operands = OPERANDS_PATH_AND_ARGUMENTS,
    .options = OPTION_DISCIPLINE | OPTION_FUEL | OPTION_MAX_HEAP | OPTION_NO_CHECK | OPTION_ONLY |
               OPTION_HELP,
    .analyses = true,
    .run = run_trace,
};
