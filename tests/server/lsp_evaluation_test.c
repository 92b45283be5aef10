/* Lenses, `goes-wrong`, and the sandbox in which programs run. */
#include "tests/support/editor.h"
#include "tests/support/scratch.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ENDLESS "val a = 1\nfun spin n : int = spin (n + 0)\nval b = spin 0\n"

static const char URI[] = "file:///a.sml";
static const char COUNTEREXAMPLE[] = "val () =\n"
                                     "  let val f = callcc (fn k => fn x => throw k (fn y => x))\n"
                                     "  in f 1; print (Bool.toString (not (f true))) end\n";

static void the_counterexample_goes_wrong_until_tofte_rejects_it(void **state) {
    (void)state;
    Editor editor = editor_start("{'initializationOptions': {'discipline': 'damas-milner'}}");
    editor_open(&editor, URI, COUNTEREXAMPLE);
    const json_t *list = editor_await_codes(&editor, URI, "unsound-generalization goes-wrong");
    assert_json(json_array_get(list, 0), "range.start.line", "1");
    assert_int_equal(
        json_array_size(json_object_get(json_array_get(list, 0), "relatedInformation")), 3);
    assert_json(json_array_get(list, 1), "severity", "1");
    assert_starts_with(editor_lenses(&editor, URI),
                       "0: damas-milner · 3 of 6 disciplines accept (1 unsoundly) · standalone\n"
                       "0: Run\n0: Trace\n0: the program went wrong: found `1` where ");

    assert_json(editor_command(&editor, "setDiscipline", URI, "'tofte'"), "result", "null");
    (void)editor_await_codes(&editor, URI, "type-mismatch");
    assert_string_equal(editor_lenses(&editor, URI),
                        "0: tofte · 3 of 6 disciplines accept (1 unsoundly) · standalone\n"
                        "0: Run\n0: Trace\n");
    editor_stop(&editor);
}

static void fomega_lenses_show_names_and_types(void **state) {
    (void)state;
    static const char FOMEGA_URI[] = "file:///nowhere/a.fw";
    Editor editor = editor_start("{}");
    editor_open(&editor, FOMEGA_URI, "val less = 1 < 2;\n1 + 2\n");
    assert_contains(editor_lenses(&editor, FOMEGA_URI), "0: less = true : Bool\n1: it = 3 : Int\n");
    editor_stop(&editor);
}

static void lenses_show_values_and_follow_edits(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val (a, b) = (1, \"x\");\n\n6 div a;\nval c = [a]\n");
    assert_contains(editor_lenses(&editor, URI), "0: Trace\n0: a = 1 : int · b = \"x\" : string\n"
                                                 "2: it = 6 : int\n3: c = [1] : int list\n");
    editor_change(&editor, URI, 2, EDIT(RANGE(0, 14, 0, 15), "0"));
    const char *lenses = editor_lenses(&editor, URI);
    assert_contains(lenses, "2: uncaught exception `Div`\n");
    assert_null(strstr(lenses, "3: "));
    editor_stop(&editor);
}

static void values_are_shown_in_their_own_file_of_a_project(void **state) {
    (void)state;
    scratch_write("app.mlb", "$(SML_LIB)/basis/basis.mlb a.sml b.sml");
    scratch_write("a.sml", "val a = 20");
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("b.sml"), "\nval b = a + 1");
    assert_string_equal(editor_lenses(&editor, scratch_uri("b.sml")),
                        "0: value-restriction · 6 of 6 disciplines accept · in app.mlb\n"
                        "0: Run\n0: Trace\n1: b = 21 : int\n");
    editor_stop(&editor);
}

enum { OCCUPANTS = 100 };

static char *occupant_uri(int index) {
    Buffer uri = {0};
    buffer_format(&uri, "untitled:%d", index);
    return buffer_take(&uri);
}

/* Queues hundreds of endless runs, so that a later request is sure to wait. Returns the id of the
 * first of the requests for them. */
static int occupy_evaluator(Editor *editor) {
    int first_id = editor->last_id + 1;
    for (int i = 0; i < OCCUPANTS; i++) {
        char *uri = occupant_uri(i);
        editor_open(editor, uri, ENDLESS);
        (void)editor_ask(editor, "workspace/executeCommand",
                         "{'command': 'prenex.compare', 'arguments': ['%s']}", uri);
        free(uri);
    }
    return first_id;
}

static void free_evaluator(Editor *editor, int first_id) {
    for (int i = 0; i < OCCUPANTS; i++) {
        char *uri = occupant_uri(i);
        editor_close(editor, uri);
        (void)editor_await_reply(editor, first_id + i);
        free(uri);
    }
}

static void a_hover_overtakes_an_endless_program(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    int occupants = occupy_evaluator(&editor);
    editor_open(&editor, URI, ENDLESS);
    int lenses = editor_ask_lenses(&editor, URI);
    assert_json(editor_hover(&editor, URI, 0, 4), "result.contents.value", "'val a : int'");
    assert_false(editor_has_reply(&editor, lenses));
    free_evaluator(&editor, occupants);
    assert_contains(editor_await_lenses(&editor, lenses), "2: out of fuel");
    editor_stop(&editor);
}

static void a_hungry_program_meets_the_cap(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI,
                "fun grow l : int = grow (Array.array (1000, 0) :: l)\nval n = grow []");
    assert_contains(editor_lenses(&editor, URI), "1: out of ");
    editor_stop(&editor);
}

static void a_waiting_request_is_cancelled_or_follows_the_edit(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    int occupants = occupy_evaluator(&editor);
    editor_open(&editor, URI, ENDLESS);
    int cancelled = editor_ask_lenses(&editor, URI);
    int kept = editor_ask_lenses(&editor, URI);
    (void)editor_hover(&editor, URI, 0, 4);
    editor_notify(&editor, "$/cancelRequest", "{'id': %d}", cancelled);
    editor_change(&editor, URI, 2, "{'text': 'val a = 2'}");
    assert_json(editor_await_reply(&editor, cancelled), "error.code", "-32800");
    free_evaluator(&editor, occupants);
    assert_contains(editor_await_lenses(&editor, kept), "0: a = 2 : int\n");
    editor_stop(&editor);
}

static void closing_and_shutdown_answer_what_waits(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    (void)occupy_evaluator(&editor);
    editor_open(&editor, URI, ENDLESS);
    int id = editor_ask_lenses(&editor, URI);
    editor_close(&editor, URI);
    assert_json(editor_await_reply(&editor, id), "result", "null");
    editor_open(&editor, URI, ENDLESS);
    id = editor_ask_lenses(&editor, URI);
    (void)EDITOR_CALL(&editor, "shutdown", "null");
    assert_json(editor_await_reply(&editor, id), "error.code", "-32800");
    editor_notify(&editor, "exit", "null");
    assert_int_equal(editor_wait(&editor), 0);
}

static void on_click_runs_only_when_asked(void **state) {
    (void)state;
    Editor editor = editor_start(
        "{'initializationOptions': {'discipline': 'damas-milner', 'evaluate': 'on-click'},"
        " 'capabilities': {'workspace': {'codeLens': {'refreshSupport': true}}}}");
    editor_open(&editor, URI, COUNTEREXAMPLE);
    (void)editor_await_codes(&editor, URI, "unsound-generalization");
    assert_null(strstr(editor_lenses(&editor, URI), "went wrong"));
    assert_int_equal(editor_count_unclaimed(&editor, PUBLISH_DIAGNOSTICS, URI), 0);
    assert_json(editor_command(&editor, "run", URI, NULL), "result.outcome", "'wrong'");
    (void)editor_await_codes(&editor, URI, "unsound-generalization goes-wrong");
    editor_answer(&editor, editor_await(&editor, "workspace/codeLens/refresh"), "null");
    assert_contains(editor_lenses(&editor, URI), "went wrong");
    editor_stop(&editor);
}

static void off_runs_nothing(void **state) {
    (void)state;
    Editor editor = editor_start("{'initializationOptions': {'evaluate': 'off'}}");
    editor_open(&editor, URI, "val a = 1");
    assert_string_equal(editor_lenses(&editor, URI),
                        "0: value-restriction · 6 of 6 disciplines accept · standalone\n");
    assert_json(editor_command(&editor, "run", URI, NULL), "error.code", "-32803");
    const json_t *comparison =
        json_object_get(editor_command(&editor, "compare", URI, NULL), "result");
    const json_t *rows = json_object_get(json_object_get(comparison, "comparison"), "results");
    assert_json(json_array_get(rows, 0), "outcome", "null");
    editor_stop(&editor);
}

/* The value before the attempt shows that the program was run. */
static const char *attempt(Editor *editor, const char *expression) {
    Buffer program = {0};
    buffer_format(&program, "val started = true\nval result = %s\n", expression);
    editor_open(editor, scratch_uri("attempt.sml"), buffer_text(&program));
    buffer_release(&program);
    const char *lenses = editor_lenses(editor, scratch_uri("attempt.sml"));
    assert_contains(lenses, "0: started = true : bool\n");
    static const char *const COMMANDS[] = {"run", "trace", "compare"};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        const json_t *reply = editor_command(editor, COMMANDS[i], scratch_uri("attempt.sml"), NULL);
        assert_null(strstr(string_at(reply, "result.text"), "classified"));
    }
    return lenses;
}

static void the_sandbox_holds(void **state) {
    (void)state;
    scratch_write("kept", "classified");
    Editor editor = editor_start("{}");
    (void)attempt(&editor, "TextIO.closeOut (TextIO.openOut \"written\")");
    (void)attempt(&editor, "OS.Process.system \"touch started\"");
    (void)attempt(&editor, "OS.FileSys.mkDir \"made\"");
    (void)attempt(&editor, "OS.FileSys.remove \"kept\"");
    (void)attempt(&editor, "print (TextIO.inputAll (TextIO.openIn \"kept\"))");
    assert_contains(attempt(&editor, "OS.Process.getEnv \"PATH\""), "result = NONE");
    assert_contains(attempt(&editor, "TextIO.inputAll TextIO.stdIn"), "result = \"\"");
    (void)attempt(&editor, "print \"Content-Length: 1\\r\\n\\r\\n!\"");
    assert_null(strstr(attempt(&editor, "OS.Process.exit OS.Process.failure : int"), "result"));
    editor_stop(&editor);
    assert_int_not_equal(access("written", F_OK), 0);
    assert_int_not_equal(access("started", F_OK), 0);
    assert_int_not_equal(access("made", F_OK), 0);
    assert_int_equal(access("kept", F_OK), 0);
}

static void a_large_program_waits_for_a_click(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "val a = 1");
    buffer_append_repeated(&text, ' ', (size_t)1024 * 1024);
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, buffer_text(&text));
    buffer_release(&text);
    assert_string_equal(editor_lenses(&editor, URI),
                        "0: value-restriction · compare · standalone\n0: Run\n0: Trace\n");
    (void)editor_command(&editor, "compare", URI, NULL);
    (void)editor_command(&editor, "run", URI, NULL);
    assert_string_equal(editor_lenses(&editor, URI),
                        "0: value-restriction · 6 of 6 disciplines accept · standalone\n"
                        "0: Run\n0: Trace\n0: a = 1 : int\n");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_counterexample_goes_wrong_until_tofte_rejects_it),
        cmocka_unit_test(lenses_show_values_and_follow_edits),
        cmocka_unit_test(fomega_lenses_show_names_and_types),
        SCRATCH_TEST(values_are_shown_in_their_own_file_of_a_project),
        cmocka_unit_test(a_hover_overtakes_an_endless_program),
        cmocka_unit_test(a_hungry_program_meets_the_cap),
        cmocka_unit_test(a_waiting_request_is_cancelled_or_follows_the_edit),
        cmocka_unit_test(closing_and_shutdown_answer_what_waits),
        cmocka_unit_test(on_click_runs_only_when_asked),
        cmocka_unit_test(off_runs_nothing),
        SCRATCH_TEST(the_sandbox_holds),
        cmocka_unit_test(a_large_program_waits_for_a_click),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
