#include "server/cli/program.h"

#include "server/cli/complaint.h"
#include "server/cli/heap.h"
#include "server/project/configuration_lookup.h"
#include "server/project/disk.h"
#include "server/system/descriptor.h"
#include "server/system/source_file.h"
#include "typing/analysis/repair/repair.h"

#include <string.h>

bool program_is_standard_input(const char *path) {
    return !strcmp(path, "-");
}

/* Where the path does not tell, a strategy does, or a comment that no SML program starts with. */
static bool is_unnamed_fomega(const char *path, const Buffer *text,
                              const AnalysisOptions *options) {
    return source_file_kind(path) == FILE_OTHER &&
           (options->forced_strategy || !strncmp(buffer_text(text), "--", 2));
}

static LoadedProgram analyze(const char *path, const Buffer *text,
                             const Configuration *configuration, AnalysisOptions options) {
    Session *session = session_create();
    session_set_reader(session, disk_reader());
    LoadedProgram program = {session, document_create(session, path), configuration, options};
    if (is_unnamed_fomega(path, text, &options)) {
        document_set_kind(program.document, DOCUMENT_FOMEGA);
    }
    configuration_apply(program.configuration, &program.options);
    (void)document_analyze(program.document, buffer_text(text), text->length, &program.options);
    return program;
}

int program_load(LoadedProgram *program, const char *path, const Configuration *configuration,
                 const AnalysisOptions *options) {
    bool is_input = program_is_standard_input(path);
    Buffer text = {0};
    int error = is_input ? source_file_read_descriptor(DESCRIPTOR_INPUT, &text)
                         : source_file_read(path, &text);
    if (!error) {
        *program = analyze(is_input ? "<stdin>" : path, &text, configuration, *options);
    }
    buffer_release(&text);
    return error;
}

void program_release(LoadedProgram *program) {
    if (program->document) {
        document_destroy(program->document);
        session_destroy(program->session);
    }
    *program = (LoadedProgram){0};
}

void program_prepare_configuration(const LoadedProgram *program, const Report *report,
                                   ReportEntries *entries) {
    const Configuration *configuration = program->configuration;
    if (configuration) {
        report_prepare_list(report, &configuration->source, &configuration->diagnostics, entries);
    }
}

static bool configuration_passes(const LoadedProgram *program) {
    Report report = report_start(&REPORT_TEXT, stderr);
    ReportEntries entries = {0};
    program_prepare_configuration(program, &report, &entries);
    report_publish(&report, &entries);
    report_finish(&report);
    return !report.tally.errors;
}

static bool options_apply(const Document *document, unsigned given) {
    const char *path = document_source(document)->path;
    bool is_fomega = document_kind(document) == DOCUMENT_FOMEGA;
    unsigned modes = given & (OPTION_DISCIPLINE | OPTION_STRATEGY);
    if (modes == (is_fomega ? OPTION_DISCIPLINE : OPTION_STRATEGY)) {
        complain("%s: %s", path,
                 is_fomega ? "an F-omega program takes `--strategy`, not `--discipline`"
                           : "an SML program takes `--discipline`, not `--strategy`");
        return false;
    }
    return true;
}

ExitStatus program_act(const Arguments *arguments, ProgramAction *act) {
    const char *path = arguments->operands.items[0];
    AnalysisOptions options = arguments->analysis;
    options.for_queries = true;
    heap_prepare_for(path);
    LoadedProgram program = {0};
    ExitStatus status = EXIT_TROUBLE;
    Configuration *configuration = configuration_find(disk_reader(), path);
    int error = program_load(&program, path, configuration, &options);
    if (error) {
        complain_of_path(path, error);
    } else if (options_apply(program.document, arguments->given)) {
        status = configuration_passes(&program) ? act(program.document, arguments) : EXIT_ERRORS;
    }
    if (FREES_AT_EXIT) {
        program_release(&program);
        configuration_destroy(configuration);
    }
    return status;
}

static bool reports_error(const Document *document) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        if (document_diagnostic(document, i)->severity == SEVERITY_ERROR) {
            return true;
        }
    }
    return false;
}

bool program_passes(Document *document) {
    if (reports_error(document)) {
        document_repair(document, false, NULL);
    }
    Report report = report_start(&REPORT_TEXT, stderr);
    ReportEntries entries = {0};
    report_prepare_document(&report, document, &entries);
    report_publish(&report, &entries);
    report_finish(&report);
    return !report.tally.errors;
}

/* A failure stays in the stream's error flag. */
void program_print(Buffer *text) {
    (void)fwrite(buffer_text(text), 1, text->length, stdout);
    buffer_release(text);
}
