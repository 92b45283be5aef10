#include "server/cli/command.h"
#include "server/cli/complaint.h"
#include "server/cli/program.h"
#include "server/system/walk.h"

#include <string.h>
#include <sys/stat.h>

typedef struct Check {
    Session *session;
    const AnalysisOptions *options;
    Report report;
    size_t failures; /* Paths that could not be checked. */
} Check;

static void check_file(Check *check, const char *path) {
    Document *document = program_load(check->session, path, check->options);
    if (!document) {
        check->failures++;
        return;
    }
    report_document(&check->report, document);
    document_destroy(document);
}

static void check_found(void *context, const char *path, int error) {
    Check *check = context;
    if (error) {
        complain("%s: %s", path, strerror(error));
        check->failures++;
    } else {
        check_file(check, path);
    }
}

/* Finding nothing is a failure, so that a wrong path cannot pass in CI. */
static void check_directory(Check *check, const char *path) {
    size_t before = check->report.tally.programs + check->failures;
    walk_directory(path, check_found, check);
    if (check->report.tally.programs + check->failures == before) {
        complain("%s: holds no .sml, .sig or .fun file", path);
        check->failures++;
    }
}

static bool is_directory(const char *path) {
    struct stat status;
    return !program_is_standard_input(path) && !stat(path, &status) && S_ISDIR(status.st_mode);
}

static ExitStatus run_check(const Arguments *arguments) {
    Check check = {
        .session = session_create(),
        .options = &arguments->analysis,
        .report = report_start(arguments->format, stdout),
    };
    for (size_t i = 0; i < arguments->paths.count; i++) {
        const char *path = arguments->paths.items[i];
        if (is_directory(path)) {
            check_directory(&check, path);
        } else {
            check_file(&check, path);
        }
    }
    check.report.tally.failures = check.failures;
    report_finish(&check.report);
    session_destroy(check.session);

    if (check.failures) {
        return EXIT_TROUBLE;
    }
    bool is_denied = (arguments->given & OPTION_DENY_WARNINGS) && check.report.tally.warnings;
    return check.report.tally.errors || is_denied ? EXIT_ERRORS : EXIT_FINE;
}

const Command CHECK_COMMAND = {
    .name = "check",
    .summary = "report errors and warnings",
    .details = "Reports errors and warnings, without running anything. A path is a file, `-` for\n"
               "standard input, or a directory to search for .sml, .sig and .fun files. Each file\n"
               "is a program of its own.\n\n"
               "Exits with 0 if there are no errors, 1 if there are, and 2 for bad usage or a\n"
               "path that cannot be read.\n",
    .operands = OPERANDS_PATHS,
    .options =
        OPTION_DISCIPLINE | OPTION_STRICT | OPTION_FORMAT | OPTION_DENY_WARNINGS | OPTION_HELP,
    .analyses = true,
    .run = run_check,
};
