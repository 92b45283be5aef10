#include "server/cli/batch.h"
#include "server/cli/complaint.h"
#include "server/cli/heap.h"
#include "server/cli/program.h"
#include "server/project/disk.h"
#include "server/project/roots.h"
#include "server/system/file_status.h"
#include "server/system/links.h"

enum { MOST_SHOWN_AS_TEXT = 100 };

typedef struct Checks {
    Batch batch;
    Discovery discovery;
    Neighbourhood neighbourhood;
    VECTOR(char *) folders; /* The directories searched so far, as absolute paths. */
} Checks;

static Vicinity last_folder(Checks *checks) {
    return (Vicinity){&checks->neighbourhood, checks->folders.items[checks->folders.count - 1]};
}

static void add_root(void *context, const Root *root) {
    Checks *checks = context;
    batch_add(&checks->batch, root, last_folder(checks));
}

static void complain_of_emptiness(const char *directory) {
    char *example = roots_explain_skipping(directory);
    if (example) {
        complain("%s: every source and project file is ignored or excluded; for example, %s",
                 directory, example);
    } else {
        complain("%s: holds no .sml, .sig, .fun, .fw, .mlb or .cm file", directory);
    }
    free(example);
}

/* Finding nothing is a failure, so that a wrong path cannot pass in CI. */
static void add_directory(Checks *checks, const char *path) {
    Batch *batch = &checks->batch;
    size_t before = batch->jobs.count;
    VECTOR_PUSH(&checks->folders, links_resolve_absolute(path));
    Vicinity vicinity = last_folder(checks);
    roots_visit(path, &vicinity, add_root, checks);
    if (batch->jobs.count == before) {
        complain_of_emptiness(path);
        batch->report->tally.failures++;
    }
}

static void add_path(Checks *checks, const char *path) {
    heap_prepare_for(path);
    if (!program_is_standard_input(path) && file_is_directory(path)) {
        add_directory(checks, path);
    } else {
        batch_add(&checks->batch, &(Root){.path = path}, (Vicinity){&checks->neighbourhood, NULL});
    }
}

static void check_all(const Arguments *arguments, Report *report) {
    Checks checks = {{&arguments->analysis, report, arguments->given & OPTION_FIX,
                      .configurations.reader = disk_reader()},
                     .discovery.surveyor.reader = disk_reader()};
    neighbourhood_init(&checks.neighbourhood, &checks.discovery);
    for (size_t i = 0; i < arguments->operands.count; i++) {
        add_path(&checks, arguments->operands.items[i]);
    }
    if (!arguments->operands.count) {
        add_path(&checks, ".");
    }
    batch_run(&checks.batch);
    neighbourhood_release(&checks.neighbourhood);
    discovery_release(&checks.discovery);
    for (size_t i = 0; i < checks.folders.count; i++) {
        free(checks.folders.items[i]);
    }
    VECTOR_RELEASE(&checks.folders);
}

static bool fixes_standard_input(const Arguments *arguments) {
    bool has_input = false;
    for (size_t i = 0; i < arguments->operands.count; i++) {
        has_input |= program_is_standard_input(arguments->operands.items[i]);
    }
    return has_input && (arguments->given & OPTION_FIX);
}

static ExitStatus run_check(const Arguments *arguments) {
    Report report =
        report_start(arguments->report_format, fixes_standard_input(arguments) ? stderr : stdout);
    if (report.format == &REPORT_TEXT && !(arguments->given & OPTION_ALL)) {
        report.most_shown = MOST_SHOWN_AS_TEXT;
    }
    check_all(arguments, &report);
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
    .details =
        "Reports errors and warnings, without running anything. Each path is a program of\n"
        "its own: an SML file, an .mlb or .cm project, an .fw file, or `-` for standard\n"
        "input. In a directory, each root project and each loose file is checked once,\n"
        "unless a .gitignore or `exclude` in prenex.json skips it. With no path, the\n"
        "working directory is checked.\n\n"
        "`--fix` rewrites files with the fixes that clearly mend them. Given `-`, it prints\n"
        "the mended program, and the report goes to standard error.\n\n"
        "Exits with 0 if there are no errors, 1 if there are, and 2 for bad usage or a\n"
        "path that cannot be read or fixed.\n",
    .operands = OPERANDS_PATHS,
    .options = OPTIONS_COMMON | OPTIONS_OF_DIALECT | OPTION_REPORT_FORMAT | OPTION_DENY_WARNINGS |
               OPTION_ALL | OPTION_FIX,
    .analyses = true,
    .run = run_check,
};
