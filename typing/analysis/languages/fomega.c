/* A document that is an .fw file. All its work is done in typing/fomega. */
#include "typing/analysis/files.h"
#include "typing/analysis/language.h"
#include "typing/analysis/queries/place.h"
#include "typing/analysis/running/fomega_execution.h"

static void create(Document *document) {
    document->fomega = fomega_create(document->root->source.path);
}

static void destroy(Document *document) {
    fomega_destroy(document->fomega);
}

static void add_diagnostic(Document *document, const Diagnostic *diagnostic) {
    document->has_errors |= diagnostic->severity == SEVERITY_ERROR;
    document_add_diagnostic(document, diagnostic);
}

static void analyze(Document *document) {
    const Source *source = &document->root->source;
    FomegaOptions options = {document->options.forced_strategy, NULL, document->options.cancelled};
    fomega_analyze(document->fomega, source->text, source->length, &options);
    document->effort.checked = fomega_checked_count(document->fomega);
    document->is_analyzed = !document_is_cancelled(document);
    if (!document->is_analyzed) {
        return;
    }
    files_report_faults(document);
    for (const Diagnostic *each = document->own_diagnostics.first; each; each = each->next) {
        add_diagnostic(document, each);
    }
    for (size_t i = 0; i < fomega_diagnostic_count(document->fomega); i++) {
        add_diagnostic(document, fomega_diagnostic(document->fomega, i));
    }
}

static const Source *source_of(const Document *document) {
    return fomega_source(document->fomega);
}

static const char *mode(const Document *document) {
    return fomega_strategy(document->fomega)->name;
}

static void write_types(const Document *document, Buffer *out) {
    fomega_write_types(document->fomega, out);
}

static bool hover_at(const Document *document, const Source *source, size_t offset, Hover *hover) {
    (void)source;
    Buffer text = {0};
    *hover = (Hover){0};
    if (fomega_hover(document->fomega, offset, &hover->span, &text)) {
        hover->code = buffer_take(&text);
    }
    buffer_release(&text);
    return hover->code != NULL;
}

static Places definition(const Document *document, const Source *source, size_t offset) {
    Places places = {0};
    Span span;
    if (fomega_definition(document->fomega, offset, &span)) {
        VECTOR_PUSH(&places, (Place){source, span});
    }
    return places;
}

static Outcome *run(Document *document, Purpose purpose, const RunOptions *options) {
    return fomega_execute(document->fomega, purpose, options);
}

static void force_mode(AnalysisOptions *options, size_t index) {
    options->forced_strategy = strategy_at(index);
}

static const char *explain_acceptance(Document *document) {
    return fomega_strategy(document->fomega)->summary;
}

const Language LANGUAGE_FOMEGA = {
    .create = create,
    .destroy = destroy,
    .analyze = analyze,
    .source = source_of,
    .mode = mode,
    .write_types = write_types,
    .hover = hover_at,
    .definition = definition,
    .run = run,
    .mode_count = strategy_count,
    .force_mode = force_mode,
    .explain_acceptance = explain_acceptance,
};
