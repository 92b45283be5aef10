/* The ways to choose a discipline in an editor, and which of them wins. */
#include "tests/support/editor.h"

/* The value restriction rejects this, and the older disciplines accept it. */
#define EXPANSIVE "val n = let val id = (fn x => x) (fn y => y) in id true; id 1 end"

static const char URI[] = "file:///a.sml";

static bool next_verdict_accepts(Editor *editor) {
    return json_array_size(editor_await_diagnostics(editor, URI, 1)) == 0;
}

static void push_setting(Editor *editor, const char *value) {
    editor_notify(editor, "workspace/didChangeConfiguration",
                  "{'settings': {'prenex': {'discipline': %s}}}", value);
}

static const json_t *set_discipline(Editor *editor, const char *uri, const char *value) {
    return EDITOR_CALL(editor, "workspace/executeCommand",
                       "{'command': 'prenex.setDiscipline', 'arguments': ['%s', %s]}", uri, value);
}

static void configuration_overrides_initialization_options(void **state) {
    (void)state;
    Editor editor = editor_start("{'initializationOptions': {'discipline': 'tofte'}}");
    editor_open(&editor, URI, EXPANSIVE);
    assert_true(next_verdict_accepts(&editor));
    push_setting(&editor, "'value-restriction'");
    assert_false(next_verdict_accepts(&editor));
    push_setting(&editor, "null");
    assert_true(next_verdict_accepts(&editor));
    editor_stop(&editor);
}

static void settings_are_fetched_from_a_client_that_offers_them(void **state) {
    (void)state;
    Editor editor = editor_start("{'capabilities': {'workspace': {'configuration': true,"
                                 " 'didChangeConfiguration': {'dynamicRegistration': true}}}}");
    editor_answer(&editor, editor_await(&editor, "client/registerCapability"), "null");
    const json_t *request = editor_await(&editor, "workspace/configuration");
    assert_json(request, "params", "{'items': [{'section': 'prenex'}]}");
    editor_open(&editor, URI, EXPANSIVE);
    assert_false(next_verdict_accepts(&editor));
    editor_answer(&editor, request, "[{'discipline': 'damas-milner'}]");
    assert_true(next_verdict_accepts(&editor));

    editor_notify(&editor, "workspace/didChangeConfiguration", "{'settings': null}");
    editor_answer(&editor, editor_await(&editor, "workspace/configuration"), "[null]");
    assert_false(next_verdict_accepts(&editor));
    editor_stop(&editor);
}

static void a_late_answer_does_not_undo_a_newer_setting(void **state) {
    (void)state;
    Editor editor = editor_start("{'capabilities': {'workspace': {'configuration': true}}}");
    const json_t *request = editor_await(&editor, "workspace/configuration");
    push_setting(&editor, "'tofte'");
    editor_answer(&editor, request, "[{'discipline': 'value-restriction'}]");
    editor_open(&editor, URI, EXPANSIVE);
    assert_true(next_verdict_accepts(&editor));
    editor_stop(&editor);
}

static void a_bad_setting_is_shown_and_changes_nothing(void **state) {
    (void)state;
    Editor editor = editor_start("{'initializationOptions': {'prenex': {'discipline': 7}}}");
    assert_contains(string_at(editor_await(&editor, "window/showMessage"), "params.message"),
                    "`7`");
    push_setting(&editor, "'tofte'");
    push_setting(&editor, "'toft'");
    assert_contains(string_at(editor_await(&editor, "window/showMessage"), "params.message"),
                    "unknown discipline `toft`; choose ");
    editor_open(&editor, URI, EXPANSIVE);
    assert_true(next_verdict_accepts(&editor));
    editor_stop(&editor);
}

static void the_command_beats_the_pragma_which_beats_the_setting(void **state) {
    (void)state;
    Editor editor = editor_start("{'initializationOptions': {'discipline': 'tofte'}}");
    editor_open(&editor, URI, "(* prenex: discipline=value-restriction *) " EXPANSIVE);
    assert_false(next_verdict_accepts(&editor));
    assert_json(set_discipline(&editor, URI, "'tofte'"), "result", "null");
    assert_true(next_verdict_accepts(&editor));
    assert_json(set_discipline(&editor, URI, "null"), "result", "null");
    assert_false(next_verdict_accepts(&editor));
    editor_stop(&editor);
}

static void the_command_overrides_the_flag_for_one_document(void **state) {
    (void)state;
    Editor editor = editor_launch(PRENEX("lsp", "--discipline", "tofte"));
    (void)EDITOR_CALL(&editor, "initialize", "{}");
    editor_open(&editor, "untitled:other", EXPANSIVE);
    assert_json(editor_await_diagnostics(&editor, "untitled:other", 1), "", "[]");
    (void)set_discipline(&editor, "untitled:other", "'value-restriction'");
    assert_true(json_array_size(editor_await_diagnostics(&editor, "untitled:other", 1)) > 0);
    editor_open(&editor, URI, EXPANSIVE);
    assert_true(next_verdict_accepts(&editor));
    editor_stop(&editor);
}

static void the_command_refuses_bad_arguments(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "");
    assert_contains(string_at(set_discipline(&editor, URI, "'toft'"), "error.message"), "`toft`");
    assert_json(set_discipline(&editor, URI, "1"), "error.code", "-32602");
    assert_json(set_discipline(&editor, "file:///shut.sml", "'tofte'"), "error.code", "-32602");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(configuration_overrides_initialization_options),
        cmocka_unit_test(settings_are_fetched_from_a_client_that_offers_them),
        cmocka_unit_test(a_late_answer_does_not_undo_a_newer_setting),
        cmocka_unit_test(a_bad_setting_is_shown_and_changes_nothing),
        cmocka_unit_test(the_command_beats_the_pragma_which_beats_the_setting),
        cmocka_unit_test(the_command_overrides_the_flag_for_one_document),
        cmocka_unit_test(the_command_refuses_bad_arguments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
