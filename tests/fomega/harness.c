#include "tests/fomega/harness.h"

#include <stdio.h>

FomegaDocument *analyzed(const char *text, const char *strategy) {
    FomegaDocument *document = fomega_create("test.fw");
    FomegaOptions options = {.forced = strategy ? strategy_named(strategy) : NULL};
    assert_true(!strategy || options.forced);
    assert_true(fomega_analyze(document, text, strlen(text), &options));
    return document;
}

void reanalyze(FomegaDocument *document, const char *text) {
    assert_true(fomega_analyze(document, text, strlen(text), &(FomegaOptions){0}));
}

FomegaDocument *accepted(const char *text, const char *strategy) {
    FomegaDocument *document = analyzed(text, strategy);
    if (fomega_has_errors(document)) {
        (void)fprintf(stderr, "%.20000s\n%s", text, diagnostics_text(document));
        fail();
    }
    return document;
}

void append_diagnostic(const Diagnostic *diagnostic, Buffer *out) {
    Span span = location_span(diagnostic->location);
    buffer_format(out, "%s [%.*s] ", diagnostic_code_name(diagnostic->code),
                  (int)(span.end - span.start),
                  location_source(diagnostic->location)->text + span.start);
    diagnostic_write_text(diagnostic, out);
    buffer_append(out, "\n");
    for (const Related *related = diagnostic->related; related; related = related->next) {
        span = location_span(related->location);
        buffer_format(out, "see [%.*s] %s\n", (int)(span.end - span.start),
                      location_source(related->location)->text + span.start, related->message);
    }
}

char *diagnostics_text(const FomegaDocument *document) {
    Buffer text = {0};
    for (size_t index = 0; index < fomega_diagnostic_count(document); index++) {
        append_diagnostic(fomega_diagnostic(document, index), &text);
    }
    return buffer_take(&text);
}

char *outcome_of(FomegaDocument *document) {
    static const char *const ENDINGS[] = {"", "raises", "wrong", "limit", "cancelled"};
    FomegaRun run = fomega_run(document, &(FomegaRunOptions){.fuel = 1000000});
    assert_true((run.outcome == FOMEGA_FINISHES) == !run.diagnostic);
    Buffer text = {0};
    buffer_format(&text, "%s%s%s", buffer_text(&run.output), run.answer ? run.answer : "",
                  ENDINGS[run.outcome]);
    fomega_run_release(&run);
    return buffer_take(&text);
}

char *outcome_of_text(const char *text, const char *strategy) {
    FomegaDocument *document = accepted(text, strategy);
    char *outcome = outcome_of(document);
    fomega_destroy(document);
    return outcome;
}

void assert_and_free(char *actual, const char *expected) {
    assert_string_equal(actual, expected);
    free(actual);
}
