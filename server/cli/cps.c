#include "server/cli/complaint.h"
#include "server/cli/program.h"
#include "typing/analysis/running/execution.h"

static ExitStatus convert(Document *document, const Arguments *arguments) {
    if (document_kind(document) != DOCUMENT_FOMEGA) {
        complain("%s: `cps` takes an .fw file, or with `--strategy` standard input",
                 document_source(document)->path);
        return EXIT_TROUBLE;
    }
    if (!program_passes(document)) {
        return EXIT_ERRORS;
    }
    Buffer text = {0};
    const Diagnostic *refusal =
        document_convert(document, arguments->given & OPTION_OPTIMIZE, &text);
    program_print(&text);
    report_alone(stderr, document_source(document), refusal);
    return refusal ? EXIT_ERRORS : EXIT_FINE;
}

static ExitStatus run_cps(const Arguments *arguments) {
    return program_act(arguments, convert);
}

const Command CPS_COMMAND = {
    .name = "cps",
    .summary = "print an F-omega program in continuation-passing style",
    .details =
        "Prints an .fw program in pure F-omega, converted to continuation-passing style for\n"
        "its strategy and applied to the identity continuation.\n",
    .operands = OPERANDS_ONE_PATH,
    .options = OPTION_STRATEGY | OPTION_OPTIMIZE | OPTION_HELP,
    .analyses = true,
    .run = run_cps,
};
