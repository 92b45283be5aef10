/* What the commands return, and how plain clients are shown it. */
#include "protocol/uri.h"
#include "tests/support/editor.h"
#include "tests/support/files.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char URI[] = "file:///a.sml";
static const char TERM_URI[] = "file:///a.fw";
static const char PLUGIN[] = "{'initializationOptions': {'clientShowsResults': true}}";

static const char *text_of(Editor *editor, const char *name, const char *uri, const char *more) {
    return string_at(editor_command(editor, name, uri, more), "result.text");
}

static void run_returns_the_output_and_the_ending(void **state) {
    (void)state;
    Editor editor = editor_start(PLUGIN);
    editor_open(&editor, URI, "val () = print \"a\\000b\\255\"");
    assert_json(editor_command(&editor, "run", URI, NULL), "result",
                "{'title': 'a.sml.run.txt', 'language': 'text', 'outcome': 'finishes',"
                " 'text': 'a\\ufffdb\\ufffd\\n[finished]\\n'}");
    assert_int_equal(editor_count_unclaimed(&editor, "window/showMessage", NULL), 0);
    editor_change(&editor, URI, 2, "{'text': 'val x = missing'}");
    assert_contains(string_at(editor_command(&editor, "run", URI, NULL), "error.message"),
                    "has errors");
    editor_stop(&editor);
}

static void compare_has_a_row_for_each_discipline(void **state) {
    (void)state;
    Editor editor = editor_start(PLUGIN);
    editor_open(&editor, URI, "val n = let val id = (fn x => x) (fn y => y) in id true; id 1 end");
    const json_t *result = json_object_get(editor_command(&editor, "compare", URI, NULL), "result");
    assert_contains(string_at(result, "text"), "rejects");
    assert_contains(string_at(result, "markdown"), "|");
    const json_t *rows = json_object_get(json_object_get(result, "comparison"), "results");
    assert_int_equal(json_array_size(rows), 6);
    assert_json(json_array_get(rows, 0), "outcome", "'finishes'");
    assert_json(json_array_get(rows, 1), "verdict", "'rejects'");
    editor_stop(&editor);
}

static void a_trace_is_filtered_and_bounded(void **state) {
    (void)state;
    Editor editor = editor_start(PLUGIN);
    editor_open(&editor, URI, "val n = 20 + 21 + callcc (fn k => throw k 1)");
    const char *control = text_of(&editor, "trace", URI, "{'only': 'control'}");
    assert_contains(control, "callcc");
    assert_true(strlen(control) < strlen(text_of(&editor, "trace", URI, NULL)));
    assert_json(editor_command(&editor, "trace", URI, "{'only': 1}"), "error.code", "-32602");
    editor_change(&editor, URI, 2, "{'text': 'fun spin () : int = spin () val n = spin ()'}");
    assert_contains(text_of(&editor, "trace", URI, NULL), "[stopped at the limit of 5000 steps]");
    editor_stop(&editor);
}

static void translations_are_programs_that_check(void **state) {
    (void)state;
    Editor editor = editor_start(PLUGIN);
    editor_open(&editor, URI, "fun same x = x\nval n = same 1");
    const json_t *reply = editor_command(&editor, "elaborate", URI, NULL);
    assert_json(reply, "result.language", "'fomega'");
    assert_contains(string_at(reply, "result.text"), "same {Int}");
    editor_open(&editor, TERM_URI, string_at(reply, "result.text"));
    assert_json(editor_await_diagnostics(&editor, TERM_URI, 1), "", "[]");

    editor_open(&editor, TERM_URI, "1 + callcc {Int} (\\k: forall u:*. Int -> u. k {Int} 2)");
    const char *optimized = text_of(&editor, "cps", TERM_URI, "{'optimize': true}");
    assert_true(strlen(optimized) < strlen(text_of(&editor, "cps", TERM_URI, NULL)));
    assert_null(strstr(optimized, "callcc"));
    editor_open(&editor, TERM_URI, optimized);
    assert_string_equal(text_of(&editor, "run", TERM_URI, NULL), "3\n[finished]\n");
    editor_stop(&editor);
}

static void a_refused_translation_says_why(void **state) {
    (void)state;
    Editor editor = editor_start(PLUGIN);
    editor_open(&editor, URI, "structure S = struct end");
    const json_t *reply = editor_command(&editor, "elaborate", URI, NULL);
    assert_json(reply, "error.code", "-32803");
    assert_contains(string_at(reply, "error.message"), "Core");
    assert_json(editor_command(&editor, "cps", URI, NULL), "error.code", "-32803");
    editor_stop(&editor);
}

static void an_untitled_term_takes_a_strategy(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_notify(&editor, "textDocument/didOpen",
                  "{'textDocument': {'uri': 'untitled:1', 'languageId': 'fomega', 'version': 1,"
                  " 'text': 'val n = 1 + 2;\\nn'}}");
    assert_json(editor_await_diagnostics(&editor, "untitled:1", 1), "", "[]");
    assert_contains(string_at(editor_hover(&editor, "untitled:1", 1, 0), "result.contents.value"),
                    "Int");
    const json_t *refusal = editor_command(&editor, "setDiscipline", "untitled:1", "'tofte'");
    assert_contains(string_at(refusal, "error.message"), "unknown strategy `tofte`");
    (void)editor_command(&editor, "setDiscipline", "untitled:1", "'ml-cbn'");
    assert_starts_with(editor_lenses(&editor, "untitled:1"),
                       "0: ml-cbn · 4 of 4 strategies accept");
    const json_t *status =
        EDITOR_CALL(&editor, "prenex/status", "{'textDocument': {'uri': 'untitled:1'}}");
    assert_json(status, "result.kind", "'strategy'");
    assert_json(status, "result.project", "null");
    editor_stop(&editor);
}

static void a_plain_client_gets_a_message(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val () = print \"hello\\n\"");
    (void)editor_command(&editor, "run", URI, NULL);
    assert_json(editor_await(&editor, "window/showMessage"), "params.message",
                "'hello\\n[finished]\\n'");
    editor_stop(&editor);
}

static void a_client_that_can_is_shown_a_private_file(void **state) {
    (void)state;
    Editor editor =
        editor_start("{'capabilities': {'window': {'showDocument': {'support': true}}}}");
    editor_open(&editor, URI, "val () = print \"hello\\n\"");
    (void)editor_command(&editor, "run", URI, NULL);
    char *path = uri_to_path(string_at(editor_await(&editor, "window/showDocument"), "params.uri"));
    char *text = read_file(path);
    assert_string_equal(text, "hello\n[finished]\n");
    *strrchr(path, '/') = '\0';
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    assert_int_equal(status.st_mode & (S_IRWXG | S_IRWXO), 0);
    editor_stop(&editor);
    assert_int_not_equal(access(path, F_OK), 0);
    free(text);
    free(path);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(run_returns_the_output_and_the_ending),
        cmocka_unit_test(compare_has_a_row_for_each_discipline),
        cmocka_unit_test(a_trace_is_filtered_and_bounded),
        cmocka_unit_test(translations_are_programs_that_check),
        cmocka_unit_test(a_refused_translation_says_why),
        cmocka_unit_test(an_untitled_term_takes_a_strategy),
        cmocka_unit_test(a_plain_client_gets_a_message),
        cmocka_unit_test(a_client_that_can_is_shown_a_private_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
