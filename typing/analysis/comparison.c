#include "typing/analysis/comparison.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/differences.h"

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

static const Binding *find_delayed(const Checker *checker) {
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (size_t j = 0; j < item->fact_count; j++) {
            if (item->facts[j].binding && item->facts[j].binding->is_delayed) {
                return item->facts[j].binding;
            }
        }
    }
    return NULL;
}

static const char *reason_for(Comparison *comparison, const Document *document) {
    if (document->fomega) {
        return fomega_strategy(document->fomega)->summary;
    }
    const Checker *checker = &document->checking->checker;
    const Binding *delayed = find_delayed(checker);
    if (!delayed) {
        return checker->state.tallies.polymorphic_non_values
                   ? "a non-value is polymorphic, and safely"
                   : "only values are polymorphic";
    }
    Buffer text = {0};
    buffer_format(&text, "`%s` is computed again at each use", delayed->name->text);
    const char *kept = arena_copy_text(&comparison->arena, text.bytes, text.length);
    buffer_release(&text);
    return kept;
}

static void judge(Comparison *comparison, ComparisonRow *row) {
    const Diagnostic *decisive = find_decisive(row->document);
    row->verdict = !decisive                              ? VERDICT_ACCEPTS
                   : decisive->severity == SEVERITY_ERROR ? VERDICT_REJECTS
                                                          : VERDICT_UNSOUND;
    if (decisive) {
        row->reason = decisive->gist ? decisive->gist : decisive->message;
    } else {
        row->reason = reason_for(comparison, row->document);
    }
}

static bool fill_row(Comparison *comparison, const Document *original, bool runs,
                     const atomic_bool *cancelled) {
    size_t index = comparison->row_count++;
    ComparisonRow *row = &comparison->rows[index];
    Document *fork = document_fork(original);
    row->document = fork;
    fork->is_compared = true;
    memset(fork->options.treatments, TREAT_AS_USUAL, sizeof fork->options.treatments);
    if (fork->kind == DOCUMENT_FOMEGA) {
        fork->options.forced_strategy = strategy_at(index);
    } else {
        fork->options.forced = discipline_at(index);
    }
    if (!document_refresh_fork(fork, cancelled)) {
        return false;
    }
    row->name = document_mode(fork);
    comparison->active = strcmp(row->name, document_mode(original)) ? comparison->active : index;
    judge(comparison, row);
    if (runs && row->verdict != VERDICT_REJECTS) {
        RunOptions options = run_sandboxed();
        options.cancelled = cancelled;
        row->outcome = document_run(fork, PURPOSE_RUN, &options);
    }
    return !row->outcome || row->outcome->ending != ENDING_CANCELLED;
}

Comparison *comparison_create(const Document *document, bool runs, const atomic_bool *cancelled) {
    size_t count = document->kind == DOCUMENT_FOMEGA ? strategy_count() : discipline_count();
    Comparison *comparison = memory_zeroed(1, sizeof(Comparison));
    comparison->rows = ARENA_ARRAY(&comparison->arena, ComparisonRow, count);
    while (comparison->row_count < count) {
        if (!fill_row(comparison, document, runs, cancelled)) {
            comparison_destroy(comparison);
            return NULL;
        }
    }
    if (document->kind != DOCUMENT_FOMEGA) {
        find_differences(comparison);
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
