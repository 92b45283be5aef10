#include "server/lsp/workspace/analysis.h"

#include "server/lsp/evaluation/evaluator.h"
#include "server/project/configuration_lookup.h"

#include <string.h>

Analysis *analysis_create(Session *session, KnownFile *root) {
    Analysis *analysis = memory_allocate(sizeof *analysis);
    *analysis = (Analysis){.root = root};
    analysis_join_session(analysis, session);
    return analysis;
}

void analysis_destroy(Analysis *analysis) {
    analysis_leave_session(analysis);
    configuration_destroy(analysis->configuration);
    free(analysis->folder);
    free(analysis);
}

void analysis_leave_session(Analysis *analysis) {
    analysis_outdate(analysis);
    if (analysis->document) {
        document_destroy(analysis->document);
    }
    analysis->document = NULL;
    analysis->has_loaded = false;
}

void analysis_join_session(Analysis *analysis, Session *session) {
    const KnownFile *root = analysis->root;
    if (configuration_is_named(root->path)) {
        return;
    }
    analysis->document = document_create(session, root->path);
    if (root->is_marked_fomega) {
        document_set_kind(analysis->document, DOCUMENT_FOMEGA);
    }
}

Neighbours analysis_neighbours(Analysis *analysis, Neighbourhood *neighbourhood,
                               const char *folder) {
    free(analysis->folder);
    analysis->folder = folder ? memory_copy_text(folder, strlen(folder)) : NULL;
    analysis->vicinity = (Vicinity){neighbourhood, analysis->folder};
    return vicinity_neighbours(&analysis->vicinity);
}

void analysis_outdate(Analysis *analysis) {
    analysis->freshness = ANALYSIS_STALE;
    analysis->outcome = NULL;
    analysis->explained = NULL;
    analysis->has_been_sounded = false;
    for (Task task = 0; task < TASK_COUNT; task++) {
        if (analysis->jobs[task]) {
            evaluator_discard(analysis->jobs[task]);
            analysis->jobs[task] = NULL;
        }
    }
}

static void configure(Analysis *analysis, Reader reader) {
    const KnownFile *root = analysis->root;
    configuration_destroy(analysis->configuration);
    if (!analysis->document) {
        analysis->configuration = configuration_load(reader, root->path);
    } else {
        analysis->configuration = root->is_local ? configuration_find(reader, root->path) : NULL;
    }
    analysis->is_configured = true;
}

static bool check_document(const Analysis *analysis, const AnalysisOptions *options) {
    if (!analysis->root->is_open) {
        return document_refresh(analysis->document, options);
    }
    size_t length;
    const char *program = text_program(&analysis->root->text, &length);
    return document_analyze(analysis->document, program, length, options);
}

bool analysis_check(Analysis *analysis, Reader reader, AnalysisOptions options) {
    if (!analysis->is_configured) {
        configure(analysis, reader);
    }
    configuration_apply(analysis->configuration, &options);
    if (analysis->chosen_discipline) {
        options.forced = analysis->chosen_discipline;
    }
    if (analysis->chosen_strategy) {
        options.forced_strategy = analysis->chosen_strategy;
    }
    if (analysis->document && !check_document(analysis, &options)) {
        return false;
    }
    analysis->freshness = ANALYSIS_UNPUBLISHED;
    return analysis->has_loaded = true;
}

bool analysis_is_project(const Analysis *analysis, const KnownFile *file) {
    return analysis->root != file || document_kind(analysis->document) == DOCUMENT_PROJECT;
}

bool analysis_is_fomega(const Analysis *analysis) {
    return document_kind(analysis->document) == DOCUMENT_FOMEGA;
}

Treatment analysis_treatment(const Analysis *analysis, DiagnosticCode code) {
    return analysis->configuration ? analysis->configuration->treatments[code] : TREAT_AS_USUAL;
}

const Diagnostic *analysis_run_diagnostic(const Analysis *analysis) {
    const Outcome *outcome = analysis->outcome;
    bool is_shown = outcome && outcome->ending == ENDING_WRONG &&
                    analysis_treatment(analysis, CODE_GOES_WRONG) != TREAT_AS_OFF;
    return is_shown ? outcome->diagnostic : NULL;
}

static void select_from(const Document *document, bool wants_hints,
                        DiagnosticSelection *selection) {
    for (size_t i = 0; document && i < document_diagnostic_count(document); i++) {
        if ((document_diagnostic(document, i)->severity == SEVERITY_HINT) == wants_hints) {
            VECTOR_PUSH(selection, document_diagnostic(document, i));
        }
    }
}

DiagnosticSelection analysis_diagnostics(const Analysis *analysis) {
    DiagnosticSelection all = {0};
    const Diagnostic *mistake =
        analysis->configuration ? analysis->configuration->diagnostics.first : NULL;
    for (; mistake; mistake = mistake->next) {
        VECTOR_PUSH(&all, mistake);
    }
    select_from(analysis->explained ? analysis->explained : analysis->document, false, &all);
    if (analysis_run_diagnostic(analysis)) {
        VECTOR_PUSH(&all, analysis_run_diagnostic(analysis));
    }
    select_from(analysis->document, true, &all);
    return all;
}

bool file_is_checked_in(const KnownFile *file, const Analysis *analysis) {
    bool is_other = false;
    for (size_t i = 0; i < file->others.count; i++) {
        is_other |= file->others.items[i] == analysis;
    }
    return is_other || file->analysis == analysis;
}

bool file_is_in_project(const KnownFile *file) {
    return file->analysis && project_is_project_file(file->analysis->root->path);
}
