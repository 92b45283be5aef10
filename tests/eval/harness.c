#include "tests/eval/harness.h"

#include "typing/analysis/running/translation.h"

#include <string.h>

static void assert_no_errors(const Document *document) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            fail_msg("the program does not check: %s, at: %.80s", diagnostic->message,
                     location_source(diagnostic->location)->text +
                         location_span(diagnostic->location).start);
        }
    }
}

Executable *compile_text(const char *text, Setup setup) {
    Session *session = session_create();
    Document *document = document_create(session, "test.sml");
    AnalysisOptions analysis = {0};
    analysis.forced = setup.discipline ? discipline_named(setup.discipline) : NULL;
    assert_true(document_analyze(document, text, strlen(text), &analysis));
    if (!setup.may_have_errors) {
        assert_no_errors(document);
    }
    Executable *executable = translate_document(document, setup.translation);
    document_destroy(document);
    session_destroy(session);
    return executable;
}

Evaluation evaluate(const char *text, Setup setup) {
    Executable *executable = compile_text(text, setup);
    setup.run.max_output = setup.run.max_output ? setup.run.max_output : SANDBOX_OUTPUT;
    return (Evaluation){executable, executable_run(executable, &setup.run)};
}

void evaluation_release(Evaluation *evaluation) {
    outcome_destroy(evaluation->outcome);
    executable_destroy(evaluation->executable);
}

void assert_ending_of(const char *subject, const Outcome *outcome, Ending ending) {
    if (outcome->ending != ending) {
        fail_msg("%s has ending %d instead of %d: %s", subject, outcome->ending, ending,
                 outcome->diagnostic ? outcome->diagnostic->message : "no diagnostic");
    }
}

void assert_ending(const Outcome *outcome, Ending ending) {
    assert_ending_of("the program", outcome, ending);
}

void assert_prints(const char *text, Setup setup, const char *output) {
    Evaluation evaluation = evaluate(text, setup);
    assert_ending(evaluation.outcome, ENDING_FINISHES);
    assert_string_equal(buffer_text(&evaluation.outcome->output), output);
    evaluation_release(&evaluation);
}

void assert_text_at(Location location, const char *text) {
    assert_true(location_is_in_file(location));
    Span span = location_span(location);
    char *found =
        memory_copy_text(location_source(location)->text + span.start, span.end - span.start);
    assert_string_equal(found, text);
    free(found);
}
