#include "server/cli/command.h"
#include "server/cli/program.h"

static ExitStatus print_types(const Document *document) {
    Buffer types = {0};
    document_write_types(document, &types);
    (void)fwrite(buffer_text(&types), 1, types.length, stdout);
    (void)fflush(stdout);
    buffer_release(&types);

    Report report = report_start(&REPORT_TEXT, stderr);
    report_document(&report, document);
    report_finish(&report);
    return report.tally.errors ? EXIT_ERRORS : EXIT_FINE;
}

static ExitStatus run_types(const Arguments *arguments) {
    Session *session = session_create();
    Document *document = program_load(session, arguments->paths.items[0], &arguments->analysis);
    ExitStatus status = EXIT_TROUBLE;
    if (document) {
        status = print_types(document);
        document_destroy(document);
    }
    session_destroy(session);
    return status;
}

const Command TYPES_COMMAND = {
    .name = "types",
    .summary = "print what a program binds",
    .details = "Prints what a program binds, as a top level would. The path is a file, or `-` for\n"
               "standard input. Diagnostics go to standard error.\n",
    .operands = OPERANDS_ONE_PATH,
    .options = OPTION_DISCIPLINE | OPTION_STRICT | OPTION_HELP,
    .analyses = true,
    .run = run_types,
};
