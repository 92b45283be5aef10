/* Code actions: quick fixes, and the lenses for editors that show none. */
#include "protocol/fields.h"
#include "tests/support/editor.h"

#include <stdlib.h>
#include <string.h>

static const char URI[] = "file:///a.sml";
static const char RESTRICTED[] = "fun compose f g x = f (g x)\n"
                                 "val n = let val copy = compose rev rev in\n"
                                 "  length (copy [1]) + length (copy [true]) end\n";

static const json_t *actions_on_line(Editor *editor, int line, const char *context) {
    const json_t *reply = EDITOR_CALL(
        editor, "textDocument/codeAction",
        "{'textDocument': {'uri': '%s'}, 'context': %s, 'range':"
        " {'start': {'line': %d, 'character': 0}, 'end': {'line': %d, 'character': 999}}}",
        URI, context, line, line);
    return json_object_get(reply, "result");
}

/* NULL if no title has these words. */
static const json_t *find_action(const json_t *actions, const char *words) {
    for (size_t i = 0; i < json_array_size(actions); i++) {
        if (strstr(string_at(json_array_get(actions, i), "title"), words)) {
            return json_array_get(actions, i);
        }
    }
    return NULL;
}

static void apply(Editor *editor, const json_t *action) {
    editor_apply_edits(editor, URI, 2, json_object_get(field_at(action, "edit.changes"), URI));
}

static void each_quick_fix_mends_the_program(void **state) {
    (void)state;
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, RESTRICTED);
    (void)editor_await_codes(&editor, URI, "type-mismatch");
    assert_json(actions_on_line(&editor, 0, "{'only': ['quickfix']}"), "", "[]");
    const json_t *fixes = actions_on_line(&editor, 2, "{'only': ['quickfix']}");
    assert_true(json_array_size(fixes) >= 2);
    for (size_t i = 0; i < json_array_size(fixes); i++) {
        const json_t *fix = json_array_get(fixes, i);
        assert_json(fix, "kind", "'quickfix'");
        assert_json(json_array_get(field_at(fix, "diagnostics"), 0), "code", "'type-mismatch'");
        editor_open(&editor, URI, RESTRICTED);
        apply(&editor, fix);
        const json_t *left = editor_await_diagnostics(&editor, URI, 2);
        if (strstr(string_at(fix, "title"), "fomega")) {
            assert_int_equal(json_array_size(left), 1);
            assert_json(json_array_get(left, 0), "code", "'delayed-binding'");
        } else {
            assert_json(left, "", "[]");
        }
    }
    editor_stop(&editor);
}

static void lenses_and_commands_are_actions(void **state) {
    (void)state;
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, "val a = 1\nval b = 2\n");
    const json_t *actions = actions_on_line(&editor, 1, "{'diagnostics': []}");
    assert_json(find_action(actions, "6 of 6"), "command.command", "'prenex.compare'");
    assert_json(find_action(actions, "Run"), "command.arguments", "['file:///a.sml']");
    assert_json(find_action(actions, "Trace"), "command.command", "'prenex.trace'");
    assert_json(find_action(actions, "b = 2"), "kind", "'source'");
    assert_null(find_action(actions, "a = 1"));
    assert_json(find_action(actions, "Elaborate"), "command.command", "'prenex.elaborate'");
    assert_json(find_action(actions, "Switch to by-name"), "command.arguments",
                "['file:///a.sml', 'by-name']");
    assert_null(find_action(actions, "Switch to value-restriction"));
    editor_stop(&editor);
}

static void following_the_cursor_runs_nothing(void **state) {
    (void)state;
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, "val a = 1");
    const json_t *actions = actions_on_line(&editor, 0, "{'triggerKind': 2}");
    assert_json(find_action(actions, "compare"), "command.command", "'prenex.compare'");
    assert_null(find_action(actions, "a = 1"));
    editor_stop(&editor);
}

static void a_client_without_literals_gets_commands(void **state) {
    (void)state;
    Editor editor = editor_start("{'capabilities': {'workspace': {'applyEdit': true}}}");
    editor_open(&editor, URI, "val count = 1\nval n = coutn\n");
    const json_t *actions = actions_on_line(&editor, 1, "{'diagnostics': []}");
    for (size_t i = 0; i < json_array_size(actions); i++) {
        assert_starts_with(string_at(json_array_get(actions, i), "command"), "prenex.");
    }
    char *command = json_dumps(find_action(actions, "`count`"), 0);
    int id = editor_ask(&editor, "workspace/executeCommand", "%s", command);
    free(command);
    const json_t *request = editor_await(&editor, "workspace/applyEdit");
    apply(&editor, json_object_get(request, "params"));
    editor_answer(&editor, request, "{'applied': true}");
    assert_json(editor_await_reply(&editor, id), "result", "null");
    assert_json(editor_await_diagnostics(&editor, URI, 2), "", "[]");
    editor_stop(&editor);

    editor = editor_start("{}");
    editor_open(&editor, URI, "val count = 1\nval n = coutn\n");
    assert_json(actions_on_line(&editor, 1, "{'only': ['quickfix']}"), "", "[]");
    editor_stop(&editor);
}

static void a_large_program_is_explained_after_its_plain_error(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, RESTRICTED);
    for (int i = 0; i < 1000; i++) {
        buffer_format(&text, "val padding%d = %d\n", i, i);
    }
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, buffer_text(&text));
    buffer_release(&text);
    const char *plain =
        string_at(json_array_get(editor_await_diagnostics(&editor, URI, 1), 0), "message");
    assert_contains(plain, "`copy`");
    assert_null(strstr(plain, "tofte"));
    assert_non_null(find_action(actions_on_line(&editor, 2, "{'only': ['quickfix']}"), "tofte"));
    assert_contains(
        string_at(json_array_get(editor_await_diagnostics(&editor, URI, 1), 0), "message"),
        "tofte");
    editor_stop(&editor);
}

static void the_repair_follows_the_plain_diagnostics_and_is_preferred(void **state) {
    (void)state;
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, "fun len [] = 0\n    len (x :: xs) = 1 + len xs\n");
    assert_true(json_array_size(editor_await_diagnostics(&editor, URI, 1)) > 1);
    const json_t *fixes = actions_on_line(&editor, 1, "{'only': ['quickfix']}");
    assert_int_equal(json_array_size(fixes), 1);
    assert_json(json_array_get(fixes, 0), "isPreferred", "true");
    const json_t *repaired = editor_await_diagnostics(&editor, URI, 1);
    assert_int_equal(json_array_size(repaired), 1);
    assert_starts_with(string_at(json_array_get(repaired, 0), "message"),
                       "`|` is missing before `len`");
    apply(&editor, json_array_get(fixes, 0));
    assert_json(editor_await_diagnostics(&editor, URI, 2), "", "[]");
    editor_stop(&editor);
}

static void a_repair_is_offered_far_from_its_error(void **state) {
    (void)state;
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, "fun isA c = c = \"a\"\n\nval b = isA (hd (explode \"a\"))\n");
    assert_non_null(
        find_action(actions_on_line(&editor, 0, "{'only': ['quickfix']}"), "Change to `#"));
    editor_stop(&editor);
}

static void a_drafted_fix_is_checked_when_it_is_asked_for(void **state) {
    (void)state;
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, "fun f NONE = 0\ndatatype result = Fail\nfun g NONE = 0\n");
    const json_t *fixes = actions_on_line(&editor, 0, "{'only': ['quickfix']}");
    assert_null(json_object_get(find_action(fixes, "Add the missing cases"), "isPreferred"));
    assert_int_equal(json_array_size(fixes), 1);
    assert_json(actions_on_line(&editor, 2, "{'only': ['quickfix']}"), "", "[]");
    assert_contains(string_at(editor_hover(&editor, URI, 2, 4), "result.contents.value"),
                    "option -> int");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_quick_fix_mends_the_program),
        cmocka_unit_test(lenses_and_commands_are_actions),
        cmocka_unit_test(following_the_cursor_runs_nothing),
        cmocka_unit_test(a_client_without_literals_gets_commands),
        cmocka_unit_test(a_large_program_is_explained_after_its_plain_error),
        cmocka_unit_test(the_repair_follows_the_plain_diagnostics_and_is_preferred),
        cmocka_unit_test(a_repair_is_offered_far_from_its_error),
        cmocka_unit_test(a_drafted_fix_is_checked_when_it_is_asked_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
