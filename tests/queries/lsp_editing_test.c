/* Rename, completion and annotation through the real server. */
#include "tests/queries/requests.h"
#include "tests/support/scratch.h"

static const char URI[] = "untitled:1";

static void a_rename_leaves_a_program_that_checks(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "fun f {x} =\r\n  (* \xC3\xA9 *) x + 1");
    assert_json(ask_at(&editor, "prepareRename", URI, 1, 10, ""), "result", RANGE(1, 10, 1, 11));
    const json_t *response = ask_at(&editor, "rename", URI, 1, 10, ", 'newName': 'n'");
    const json_t *edits = json_object_get(field_at(response, "result.changes"), URI);
    assert_json(edits, "",
                "[{'newText': 'x = n', 'range': " RANGE(
                    0, 7, 0, 8) "},"
                                " {'newText': 'n', 'range': " RANGE(1, 10, 1, 11) "}]");
    editor_apply_edits(&editor, URI, 2, edits);
    assert_int_equal(json_array_size(editor_await_diagnostics(&editor, URI, 2)), 0);
    assert_contains(string_at(editor_hover(&editor, URI, 0, 4), "result.contents.value"),
                    "{x : int} -> int");
    editor_stop(&editor);
}

static void a_rename_gives_versions_to_a_client_that_takes_them(void **state) {
    (void)state;
    scratch_write("p.mlb", "a.sml b.sml\n");
    scratch_write("a.sml", "val x = 1\n");
    scratch_write("b.sml", "");
    Editor editor = editor_start(
        "{'capabilities': {'workspace': {'workspaceEdit': {'documentChanges': true}}}}");
    editor_open(&editor, scratch_uri("b.sml"), "val y = x\n");
    const json_t *response =
        ask_at(&editor, "rename", scratch_uri("b.sml"), 0, 8, ", 'newName': 'count'");
    const json_t *closed = result_item(response, "result.documentChanges", 0);
    assert_string_equal(string_at(closed, "textDocument.uri"), scratch_uri("a.sml"));
    assert_json(closed, "textDocument.version", "null");
    assert_json(closed, "edits", "[{'newText': 'count', 'range': " RANGE(0, 4, 0, 5) "}]");
    assert_json(result_item(response, "result.documentChanges", 1), "textDocument.version", "1");
    editor_stop(&editor);
}

static void a_refusal_is_an_error_for_the_user(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val x = rev []\nfun f y = (x, y)");
    const json_t *capture = ask_at(&editor, "rename", URI, 0, 4, ", 'newName': 'y'");
    assert_json(capture, "error.code", "-32803");
    assert_contains(string_at(capture, "error.message"), "would refer to");
    assert_contains(string_at(ask_at(&editor, "prepareRename", URI, 0, 9, ""), "error.message"),
                    "built in");
    assert_json(ask_at(&editor, "prepareRename", URI, 0, 0, ""), "result", "null");
    assert_json(ask_at(&editor, "rename", URI, 0, 4, ""), "error.code", "-32602");
    editor_stop(&editor);
}

static const char UNFINISHED[] = "structure A = struct\n(** Is *not* bold. *)\nval count' = 1 end\n"
                                 "val y = A.count";

static void completion_keeps_a_doc_comment_as_text(void **state) {
    (void)state;
    Editor editor = editor_start("{'capabilities': {'textDocument': {'completion':"
                                 " {'completionItem': {'documentationFormat': ['markdown']}}}}}");
    editor_open(&editor, URI, UNFINISHED);
    const json_t *response = ask_at(&editor, "completion", URI, 3, 11, "");
    assert_json(response, "result.isIncomplete", "false");
    const json_t *item = result_item(response, "result.items", 0);
    assert_string_equal(string_at(item, "textEdit.newText"), "count'");
    assert_json(item, "textEdit.range", RANGE(3, 10, 3, 11));
    assert_json(item, "detail", "'int'");
    assert_json(item, "kind", "6");
    assert_json(item, "documentation.kind", "'markdown'");
    assert_contains(string_at(item, "documentation.value"), "\\*not\\*");
    editor_stop(&editor);
}

static void completion_does_not_disturb_the_diagnostics(void **state) {
    (void)state;
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, UNFINISHED);
    editor_await_codes(&editor, URI, "unbound-value");
    editor_await_codes(&editor, URI, "unbound-value"); /* With its repair. */
    const json_t *item =
        result_item(ask_at(&editor, "completion", URI, 3, 10, ""), "result.items", 0);
    assert_json(item, "documentation", "'Is *not* bold.'");
    const json_t *fixes =
        ask_about(&editor, "codeAction", URI,
                  ", 'context': {'only': ['quickfix']}, 'range': " RANGE(3, 10, 3, 10));
    assert_contains(
        string_at(result_item(result_item(fixes, "result", 0), "diagnostics", 0), "message"),
        "has no value `count`");
    assert_int_equal(editor_count_unclaimed(&editor, PUBLISH_DIAGNOSTICS, URI), 0);
    editor_stop(&editor);
}

static void the_inferred_type_can_be_inserted_once(void **state) {
    (void)state;
    static const char AT_NAME[] =
        ", 'context': {'only': ['refactor']}, 'range': " RANGE(0, 4, 0, 4);
    Editor editor = editor_start(WITH_ACTIONS);
    editor_open(&editor, URI, "fun f x = x + 1");
    const json_t *action = result_item(ask_about(&editor, "codeAction", URI, AT_NAME), "result", 0);
    assert_json(action, "title", "'Insert the inferred type'");
    const json_t *edits = json_object_get(field_at(action, "edit.changes"), URI);
    assert_json(edits, "",
                "[{'newText': '(', 'range': " RANGE(
                    0, 6, 0, 6) "},"
                                " {'newText': ' : int) : int', 'range': " RANGE(0, 7, 0, 7) "}]");
    editor_apply_edits(&editor, URI, 2, edits);
    assert_int_equal(json_array_size(editor_await_diagnostics(&editor, URI, 2)), 0);
    assert_json(ask_about(&editor, "codeAction", URI, AT_NAME), "result", "[]");
    editor_stop(&editor);
}

static void an_item_is_resolved_with_the_comment_of_its_implementation(void **state) {
    (void)state;
    Editor editor = editor_start_in(scratch_uri("."), "{}");
    editor_open(
        &editor, scratch_uri("a.sml"),
        "structure A :> sig val x : int end = struct\n(* Kept. *)\nval x = 1 end\nval y = A.");
    const json_t *item = result_item(ask_at(&editor, "completion", scratch_uri("a.sml"), 3, 10, ""),
                                     "result.items", 0);
    assert_null(json_object_get(item, "documentation"));
    char *text = json_dumps(item, 0);
    assert_json(EDITOR_CALL(&editor, "completionItem/resolve", "%s", text), "result.documentation",
                "'Kept.'");
    editor_close(&editor, scratch_uri("a.sml"));
    assert_true(json_equal(
        json_object_get(EDITOR_CALL(&editor, "completionItem/resolve", "%s", text), "result"),
        item));
    free(text);
    assert_json(EDITOR_CALL(&editor, "completionItem/resolve", "{}"), "error.code", "-32602");
    editor_stop(&editor);
}

static void signature_help_and_selections_are_served(void **state) {
    (void)state;
    Editor editor =
        editor_start("{'capabilities': {'textDocument': {'signatureHelp': {'signatureInformation':"
                     " {'parameterInformation': {'labelOffsetSupport': true}}}}}}");
    editor_open(&editor, URI, "fun add a b = a + b : int\nval n = add 1 ");
    const json_t *reply = ask_at(&editor, "signatureHelp", URI, 1, 14, "");
    assert_json(reply, "result.activeParameter", "1");
    assert_json(result_item(reply, "result.signatures", 0), "label", "'add : int -> int -> int'");
    assert_json(result_item(reply, "result.signatures", 0), "parameters",
                "[{'label': [6, 9]}, {'label': [13, 16]}]");
    assert_json(ask_at(&editor, "signatureHelp", URI, 0, 0, ""), "result", "null");
    reply =
        ask_about(&editor, "selectionRange", URI, ", 'positions': [{'line': 0, 'character': 14}]");
    assert_json(result_item(reply, "result", 0), "range", RANGE(0, 14, 0, 15));
    assert_json(result_item(reply, "result", 0), "parent.range", RANGE(0, 14, 0, 19));
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rename_leaves_a_program_that_checks),
        SCRATCH_TEST(a_rename_gives_versions_to_a_client_that_takes_them),
        cmocka_unit_test(a_refusal_is_an_error_for_the_user),
        cmocka_unit_test(completion_keeps_a_doc_comment_as_text),
        cmocka_unit_test(completion_does_not_disturb_the_diagnostics),
        cmocka_unit_test(the_inferred_type_can_be_inserted_once),
        SCRATCH_TEST(an_item_is_resolved_with_the_comment_of_its_implementation),
        SCRATCH_TEST(signature_help_and_selections_are_served),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
