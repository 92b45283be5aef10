/* A program of several files, translated one at a time. Each is checked alone here, so it may have
 * errors that the run does not meet. */
#include "tests/eval/harness.h"
#include "typing/analysis/document.h"

#include <string.h>

typedef struct Project {
    Session *session;
    VECTOR(Document *) documents;
    Translator *translator;
    Names *names;
} Project;

static void add_file(Project *project, const char *path, const char *text) {
    Document *document = document_create(project->session, path);
    VECTOR_PUSH(&project->documents, document);
    assert_true(
        document_analyze(document, text, strlen(text), &(AnalysisOptions){.for_queries = true}));
    const CheckedProgram *program = document_program(document);
    if (!project->translator) {
        project->names = program->names;
        project->translator = translator_create(program->names, (TranslateOptions){0});
    }
    translator_add(project->translator, program, program->items, NULL);
}

static Evaluation finish(Project *project) {
    Executable *executable = translator_finish(project->translator);
    for (size_t i = 0; i < project->documents.count; i++) {
        document_destroy(project->documents.items[i]);
    }
    VECTOR_RELEASE(&project->documents);
    session_destroy(project->session);
    RunOptions options = run_sandboxed();
    return (Evaluation){executable, executable_run(executable, &options)};
}

static void scopes_can_be_hidden_isolated_and_renamed(void **state) {
    (void)state;
    Project project = {.session = session_create()};
    add_file(&project, "first.sml", "val x = \"a\"");
    Translator *translator = project.translator;
    const Dictionary *from = translator_mark(translator);
    add_file(&project, "hidden.sml", "val x = \"b\"");
    const Dictionary *to = translator_mark(translator);
    add_file(&project, "visible.sml", "val y = x");
    translator_hide(translator, from, to);

    const Dictionary *outer = translator_mark(translator);
    translator_restore(translator, NULL);
    add_file(&project, "library.sml", "structure S = struct val z = \"c\" fun f () = x end");
    const Dictionary *library = translator_capture(translator, NULL);
    translator_restore(translator, outer);
    translator_rename(translator, SPACE_STRUCTURE, names_intern_text(project.names, "T"), library,
                      names_intern_text(project.names, "S"));
    add_file(&project, "main.sml", "val () = print (x ^ y ^ T.z) val _ = T.f ()");

    Evaluation evaluation = finish(&project);
    assert_string_equal(buffer_text(&evaluation.outcome->output), "abc");
    assert_ending(evaluation.outcome, ENDING_WRONG);
    assert_string_equal(location_source(evaluation.outcome->diagnostic->location)->path,
                        "library.sml");
    assert_text_at(evaluation.outcome->diagnostic->location, "x");
    evaluation_release(&evaluation);
}

static void the_whole_program_is_one_phrase(void **state) {
    (void)state;
    Project project = {.session = session_create()};
    add_file(&project, "first.sml", "val (n, k) = callcc (fn k => (1, k));");
    add_file(&project, "second.sml",
             "print (Int.toString n); if n < 3 then throw k (n + 1, k) else ();");
    Evaluation evaluation = finish(&project);
    assert_ending(evaluation.outcome, ENDING_FINISHES);
    assert_string_equal(buffer_text(&evaluation.outcome->output), "123");
    evaluation_release(&evaluation);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scopes_can_be_hidden_isolated_and_renamed),
        cmocka_unit_test(the_whole_program_is_one_phrase),
    };
    return RUN_SUITE(tests);
}
