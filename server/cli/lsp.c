#include "server/cli/command.h"
#include "server/lsp/worker.h"

static ExitStatus run_lsp(const Arguments *arguments) {
    static const ExitStatus STATUSES[] = {
        [LOOP_SHUT_DOWN] = EXIT_FINE,
        [LOOP_CUT_SHORT] = EXIT_ERRORS,
        [LOOP_NEVER_STARTED] = EXIT_TROUBLE,
    };
    return STATUSES[loop_serve(worker_service(&arguments->analysis), arguments->client_process)];
}

const Command LSP_COMMAND = {
    .name = "lsp",
    .summary = "run the language server",
    .details = "Speaks the Language Server Protocol on standard input and output. An editor\n"
               "starts it.\n",
    .operands = OPERANDS_NONE,
    .options = OPTIONS_COMMON | OPTIONS_OF_DIALECT | OPTION_STDIO | OPTION_CLIENT_PROCESS,
    .run = run_lsp,
};
