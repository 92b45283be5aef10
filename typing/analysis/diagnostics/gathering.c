#include "typing/analysis/diagnostics/gathering.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/diagnostics/ignoring.h"
#include "typing/analysis/diagnostics/lenders.h"
#include "typing/analysis/diagnostics/repeats.h"
#include "typing/analysis/diagnostics/unused.h"
#include "typing/analysis/files.h"

#include <string.h>

static Diagnostic *gather_one(Document *document, const Diagnostic *diagnostic) {
    bool is_error = diagnostic->severity == SEVERITY_ERROR;
    if (!file_reports(file_of(location_source(diagnostic->location)))) {
        document->has_quiet_errors |= is_error;
        return NULL;
    }
    document->has_errors |= is_error;
    return document_add_diagnostic(document, diagnostic);
}

/* What is missing excuses names in every file, so is told even if an excluded one asks for it. */
static void gather_absences(Document *document, const DiagnosticList *list) {
    for (const Diagnostic *each = list->first; each; each = each->next) {
        if (file_of(location_source(each->location))->is_excluded &&
            (each->code == CODE_MISSING_FILE || each->code == CODE_UNKNOWN_LIBRARY ||
             each->code == CODE_UNFOLLOWED_USE)) {
            Diagnostic warning = *each;
            warning.severity = SEVERITY_WARNING;
            document_add_diagnostic(document, &warning);
        }
    }
}

static void gather_list(Document *document, const DiagnosticList *list) {
    for (const Diagnostic *diagnostic = list->first; diagnostic; diagnostic = diagnostic->next) {
        gather_one(document, diagnostic);
    }
}

/* SML/NJ builds a project in spite of type errors in members that it does not compile. */
static Diagnostic *gather_checked(Document *document, const Diagnostic *diagnostic) {
    Diagnostic copy = *diagnostic;
    if (copy.severity == SEVERITY_ERROR &&
        file_is_unused(file_of(location_source(copy.location)))) {
        Note note = {copy.notes, "note",
                     "only a warning, since nothing that the project exports needs this file"};
        copy.notes = arena_copy(&document->arena, &note, sizeof note);
        copy.severity = SEVERITY_WARNING;
    }
    return gather_one(document, &copy);
}

static void gather_from_passes(Document *document) {
    if (!document->root->error) {
        gather_list(document, &document->sml->plan->diagnostics);
        gather_absences(document, &document->sml->plan->diagnostics);
    }
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        const Unit *unit = document->sml->parsed.items[i];
        gather_list(document, &unit->use_diagnostics);
        gather_absences(document, &unit->use_diagnostics);
        gather_list(document, &unit->program.root->diagnostics);
        for (size_t j = 0; unit->program.has_diagnostics && j < unit->program.index.count; j++) {
            gather_list(document, &unit->program.index.items[j].item->diagnostics);
        }
    }
    const Checker *checker = &document->sml->checking->checker;
    Table copies = {0};
    for (size_t i = 0; i < checker->results.count; i++) {
        const DiagnosticList *list = &checker->results.items[i]->diagnostics;
        for (const Diagnostic *each = list->first; each; each = each->next) {
            Diagnostic *copy = gather_checked(document, each);
            if (checker->results.items[i]->unbound) {
                table_put(&copies, each, NULL, copy);
            }
        }
    }
    if (copies.count) {
        lenders_explain_unbound(document, &copies);
    }
    table_release(&copies);
}

static int compare_sizes(size_t left, size_t right) {
    return (left > right) - (left < right);
}

static int compare_diagnostics(const void *first, const void *second) {
    const Diagnostic *left = *(Diagnostic *const *)first;
    const Diagnostic *right = *(Diagnostic *const *)second;
    int order = compare_sizes(file_of(location_source(left->location))->rank,
                              file_of(location_source(right->location))->rank);
    order = order ? order
                  : compare_sizes(location_span(left->location).start,
                                  location_span(right->location).start);
    order = order ? order : compare_sizes(left->code, right->code);
    return order ? order : strcmp(left->message, right->message);
}

/* A file that occurs twice would say everything twice. */
static void sort_without_repeats(Document *document) {
    Diagnostic **all = document->diagnostics.items;
    size_t count = 1;
    qsort(all, document->diagnostics.count, sizeof *all, compare_diagnostics);
    for (size_t i = 1; i < document->diagnostics.count; i++) {
        if (compare_diagnostics(&all[count - 1], &all[i])) {
            all[count++] = all[i];
        }
    }
    document->diagnostics.count = count;
}

void gather_diagnostics(Document *document) {
    files_report_faults(document);
    report_unused(document);
    Ignored ignored = ignoring_read(document);
    gather_list(document, &document->own_diagnostics);
    gather_from_passes(document);
    ignoring_apply(document, &ignored);
    if (document->diagnostics.count) {
        sort_without_repeats(document);
        repeats_merge(document);
        lenders_note_company(document);
    }
}
