#include "server/cli/batch.h"
#include "server/cli/complaint.h"
#include "server/cli/heap.h"
#include "server/cli/program.h"
#include "server/project/roots.h"

#include <sys/stat.h>

static void add_root(void *batch, const char *path, int error) {
    batch_add(batch, path, error);
}

/* Finding nothing is a failure, so that a wrong path cannot pass in CI. */
static void add_directory(Batch *batch, const char *path) {
    size_t before = batch->jobs.count;
    roots_visit(path, add_root, batch);
    if (batch->jobs.count == before) {
        complain("%s: holds no .sml, .sig, .fun, .fw, .mlb or .cm file", path);
        batch->report->tally.failures++;
    }
}

static bool is_directory(const char *path) {
    struct stat status;
    return !program_is_standard_input(path) && !stat(path, &status) && S_ISDIR(status.st_mode);
}

static ExitStatus run_check(const Arguments *arguments) {
    Report report = report_start(arguments->report_format, stdout);
    Batch batch = {.options = &arguments->analysis, .report = &report};
    for (size_t i = 0; i < arguments->operands.count; i++) {
        const char *path = arguments->operands.items[i];
        heap_prepare_for(path);
        if (is_directory(path)) {
            add_directory(&batch, path);
        } else {
            batch_add(&batch, path, 0);
        }
    }
    batch_run(&batch);
    report_finish(&report);

    if (report.tally.failures) {
        return EXIT_TROUBLE;
    }
    bool is_denied = (arguments->given & OPTION_DENY_WARNINGS) && report.tally.warnings;
    return report.tally.errors || is_denied ? EXIT_ERRORS : EXIT_FINE;
}

const Command CHECK_COMMAND = {
    .name = "check",
    .summary = "report errors and warnings",
    .details = "Reports errors and warnings, without running anything. Each path is a program of\n"
               "its own: an SML file, an .mlb or .cm project, an .fw file, or `-` for standard\n"
               "input. In a directory, each root project and each loose file is checked once.\n\n"
               "Exits with 0 if there are no errors, 1 if there are, and 2 for bad usage or a\n"
               "path that cannot be read.\n",
    .operands = OPERANDS_PATHS,
    .options = OPTIONS_COMMON | OPTION_STRICT | OPTION_REPORT_FORMAT | OPTION_DENY_WARNINGS,
    .analyses = true,
    .run = run_check,
};
