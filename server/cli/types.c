#include "server/cli/program.h"

static ExitStatus print_types(Document *document, const Arguments *arguments) {
    (void)arguments;
    Buffer types = {0};
    document_write_types(document, &types);
    program_print(&types);
    (void)fflush(stdout);
    return program_passes(document) ? EXIT_FINE : EXIT_ERRORS;
}

static ExitStatus run_types(const Arguments *arguments) {
    return program_act(arguments, print_types);
}

const Command TYPES_COMMAND = {
    .name = "types",
    .summary = "print what a program binds",
    .details = "Prints what a program binds, as a top level would. Diagnostics go to standard\n"
               "error.\n",
    .operands = OPERANDS_ONE_PATH,
    .options = OPTIONS_COMMON | OPTIONS_OF_DIALECT,
    .analyses = true,
    .run = run_types,
};
