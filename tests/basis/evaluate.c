#include "tests/basis/evaluate.h"

#include "tests/support/assertions.h"
#include "typing/analysis/document.h"

#include <string.h>

Executable *compile(const char *text, TranslateOptions options) {
    Session *session = session_create();
    Document *document = document_create(session, "test.sml");
    assert_true(
        document_analyze(document, text, strlen(text), &(AnalysisOptions){.for_queries = true}));
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            fail_msg("%s, at: %.80s", diagnostic->message, text + diagnostic->location.span.start);
        }
    }
    Executable *executable = translate_program(document_program(document), options);
    document_destroy(document);
    session_destroy(session);
    return executable;
}

Evaluation evaluate(const char *text, const RunOptions *options) {
    Executable *executable = compile(text, (TranslateOptions){.shows_values = true});
    return (Evaluation){executable, executable_run(executable, options)};
}

void evaluation_release(Evaluation *evaluation) {
    outcome_destroy(evaluation->outcome);
    executable_destroy(evaluation->executable);
}

void assert_ending(const Outcome *outcome, Ending ending, const char *subject) {
    if (outcome->ending != ending) {
        fail_msg("%s: %s", subject,
                 outcome->diagnostic ? outcome->diagnostic->message : "it finished");
    }
}
