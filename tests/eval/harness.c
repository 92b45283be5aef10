#include "tests/eval/harness.h"

#include "tests/support/process.h"
#include "typing/analysis/document.h"

#include <fcntl.h>
#include <glob.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>

static void assert_no_errors(const Document *document) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        if (diagnostic->severity == SEVERITY_ERROR) {
            fail_msg("the program does not check: %s", diagnostic->message);
        }
    }
}

Executable *compile_text(const char *text, Setup setup) {
    Session *session = session_create();
    Document *document = document_create(session, "test.sml");
    AnalysisOptions analysis = {.for_queries = true};
    analysis.forced = setup.discipline ? discipline_named(setup.discipline) : NULL;
    assert_true(document_analyze(document, text, strlen(text), &analysis));
    if (!setup.may_have_errors) {
        assert_no_errors(document);
    }
    Executable *executable = translate_program(document_program(document), setup.translation);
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

void assert_ending(const Outcome *outcome, Ending ending) {
    if (outcome->ending != ending) {
        fail_msg("ending %d instead of %d: %s", outcome->ending, ending,
                 outcome->diagnostic ? outcome->diagnostic->message : "no diagnostic");
    }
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

static char *read_file(const char *path) {
    int descriptor = open(path, O_RDONLY);
    assert_true(descriptor >= 0);
    char *text = process_read_all(descriptor);
    assert_int_equal(close(descriptor), 0);
    return text;
}

char *read_fixture(const char *path) {
    Buffer whole = {0};
    buffer_format(&whole, "%s/%s", PRENEX_SOURCE_DIR, path);
    char *text = read_file(buffer_text(&whole));
    buffer_release(&whole);
    return text;
}

void for_each_fixture(const char *pattern, void (*visit)(const char *text)) {
    glob_t paths;
    assert_int_equal(chdir(PRENEX_SOURCE_DIR), 0);
    assert_int_equal(glob(pattern, 0, NULL, &paths), 0);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        char *text = read_file(paths.gl_pathv[i]);
        print_message("%s\n", paths.gl_pathv[i]);
        visit(text);
        free(text);
    }
    globfree(&paths);
}

typedef struct Suite {
    int (*run)(void);
    int result;
} Suite;

static void *run_suite(void *argument) {
    Suite *suite = argument;
    suite->result = suite->run();
    return NULL;
}

int run_on_large_stack(int (*suite)(void)) {
    Suite job = {suite, 1};
    pthread_attr_t attributes;
    pthread_t thread;
    if (!pthread_attr_init(&attributes) &&
        !pthread_attr_setstacksize(&attributes, LIMIT_STACK_SIZE) &&
        !pthread_create(&thread, &attributes, run_suite, &job)) {
        (void)pthread_join(thread, NULL);
    }
    return job.result;
}
