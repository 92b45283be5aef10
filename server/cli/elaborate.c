#include "server/cli/complaint.h"
#include "server/cli/program.h"
#include "typing/analysis/running/execution.h"

static ExitStatus elaborate(Document *document, const Arguments *arguments) {
    (void)arguments;
    if (document_kind(document) == DOCUMENT_FOMEGA) {
        complain("%s: `elaborate` takes an SML program, and this is F-omega already",
                 document_source(document)->path);
        return EXIT_TROUBLE;
    }
    if (!program_passes(document)) {
        return EXIT_ERRORS;
    }
    Buffer text = {0};
    const Diagnostic *refusal = document_elaborate(document, &text);
    program_print(&text);
    report_alone(stderr, document_source(document), refusal);
    return refusal ? EXIT_ERRORS : EXIT_FINE;
}

static ExitStatus run_elaborate(const Arguments *arguments) {
    return program_act(arguments, elaborate);
}

const Command ELABORATE_COMMAND = {
    .name = "elaborate",
    .summary = "print a Core SML program in F-omega",
    .details = "Prints a Core SML program as .fw text, in which each generalisation is a type\n"
               "abstraction and each instance a type application.\n",
    .operands = OPERANDS_ONE_PATH,
    .options = OPTION_DISCIPLINE | OPTIONS_OF_DIALECT | OPTION_HELP,
    .analyses = true,
    .run = run_elaborate,
};
