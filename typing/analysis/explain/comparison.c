#include "typing/analysis/explain/comparison.h"

#include "typing/analysis/language.h"

#include <string.h>

const char *verdict_name(Verdict verdict) {
    static const char *const NAMES[] = {"accepts", "rejects", "unsound"};
    return NAMES[verdict];
}

/* The first error if there is one, else the first sign of unsoundness, else NULL. */
static const Diagnostic *find_decisive(const Document *document) {
    const Diagnostic *unsound = NULL;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            return diagnostic;
        }
        unsound =
            !unsound && diagnostic->code == CODE_UNSOUND_GENERALIZATION ? diagnostic : unsound;
    }
    return unsound;
}

static void judge(Document *document, ComparisonRow *row) {
    const Diagnostic *decisive = find_decisive(document);
    row->verdict = !decisive                              ? VERDICT_ACCEPTS
                   : decisive->severity == SEVERITY_ERROR ? VERDICT_REJECTS
                                                          : VERDICT_UNSOUND;
    if (decisive) {
        row->reason = decisive->gist ? decisive->gist : decisive->message;
    } else {
        row->reason = document->language->explain_acceptance(document);
    }
}

static bool fill_row(Comparison *comparison, const Document *original, bool runs,
                     const atomic_bool *cancelled) {
    size_t index = comparison->row_count++;
    ComparisonRow *row = &comparison->rows[index];
    Document *fork = document_fork(original);
    row->document = fork;
    fork->is_compared = true;
    document_allow_experiments(fork);
    memset(fork->options.treatments, TREAT_AS_USUAL, sizeof fork->options.treatments);
    fork->language->force_mode(&fork->options, index);
    if (!document_refresh_fork(fork, cancelled)) {
        return false;
    }
    row->name = document_mode(fork);
    comparison->active = strcmp(row->name, document_mode(original)) ? comparison->active : index;
    judge(fork, row);
    if (runs && row->verdict != VERDICT_REJECTS) {
        RunOptions options = run_sandboxed();
        options.cancelled = cancelled;
        row->outcome = document_run(fork, PURPOSE_RUN, &options);
    }
    return !row->outcome || row->outcome->ending != ENDING_CANCELLED;
}

Comparison *comparison_create(const Document *document, bool runs, const atomic_bool *cancelled) {
    size_t count = document->language->mode_count();
    Comparison *comparison = memory_zeroed(1, sizeof(Comparison));
    comparison->rows = ARENA_ARRAY(&comparison->arena, ComparisonRow, count);
    while (comparison->row_count < count) {
        if (!fill_row(comparison, document, runs, cancelled)) {
            comparison_destroy(comparison);
            return NULL;
        }
    }
    if (document->language->find_differences) {
        document->language->find_differences(comparison);
    }
    return comparison;
}

void comparison_destroy(Comparison *comparison) {
    for (size_t i = 0; i < comparison->row_count; i++) {
        document_destroy((Document *)comparison->rows[i].document);
    }
    arena_release(&comparison->arena);
    free(comparison);
}
