#include "server/cli/console.h"
#include "server/cli/program.h"
#include "server/cli/run.h"
#include "server/report/run_format.h"

/* The steps share standard output with the program. */
typedef struct TracePrinter {
    bool is_only_control;
    bool has_colour;
    bool is_within_line; /* The program has begun a line and not ended it. */
} TracePrinter;

static bool write_output(void *context, bool is_error, const char *bytes, size_t length) {
    TracePrinter *printer = context;
    if (!is_error && length) {
        printer->is_within_line = bytes[length - 1] != '\n';
    }
    return STANDARD_CONSOLE.write(NULL, is_error, bytes, length);
}

static bool print_step(void *context, const TraceStep *step) {
    TracePrinter *printer = context;
    if (step->is_control || !printer->is_only_control) {
        Page page = {.has_colour = printer->has_colour};
        buffer_append(&page.text, printer->is_within_line ? "\n" : "");
        printer->is_within_line = false;
        run_write_step(step, &page);
        program_print(&page.text);
    }
    return !ferror(stdout);
}

static ExitStatus trace(Document *document, const Arguments *arguments) {
    TracePrinter printer = {.is_only_control = arguments->given & OPTION_ONLY,
                            .has_colour = style_suits(stdout)};
    const Console console = {&printer, write_output, STANDARD_CONSOLE.flush, STANDARD_CONSOLE.read};
    return run_document(document, arguments, &console, &(TraceObserver){&printer, print_step});
}

static ExitStatus run_trace(const Arguments *arguments) {
    return program_act(arguments, trace);
}

const Command TRACE_COMMAND = {
    .name = "trace",
    .summary = "run a program step by step",
    .details = "Runs a program as `run` does, and prints each step: its rule, the redex, and the\n"
               "context, with a hole in brackets where the redex stands.\n",
    .operands = OPERANDS_PATH_AND_ARGUMENTS,
    .options = OPTIONS_COMMON | OPTIONS_OF_DIALECT | OPTION_FUEL | OPTION_MAX_HEAP |
               OPTION_NO_CHECK | OPTION_ONLY,
    .analyses = true,
    .run = run_trace,
};
