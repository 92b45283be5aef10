/* Symbols, hints, tokens and folds through the real server. */
#include "tests/queries/requests.h"

static const char URI[] = "untitled:1";
static const char STRUCTURE[] = "structure A = struct\n"
                                "  fun f x =\n"
                                "    x + 1\n"
                                "end\n"
                                "val y = 1\n";
static const char EVERYTHING[] = ", 'range': " RANGE(0, 0, 99, 0);

static void symbols_are_nested_only_for_a_client_that_asks(void **state) {
    (void)state;
    Editor editor = editor_start("{'capabilities': {'textDocument': {'documentSymbol':"
                                 " {'hierarchicalDocumentSymbolSupport': true}}}}");
    editor_open(&editor, URI, STRUCTURE);
    const json_t *nested = ask_about(&editor, "documentSymbol", URI, "");
    assert_json(result_item(nested, "result", 0), "children",
                "[{'name': 'f', 'detail': 'int -> int', 'kind': 12, 'children': [],"
                " 'range': " RANGE(1, 2, 2, 9) ", 'selectionRange': " RANGE(1, 6, 1, 7) "}]");
    assert_json(result_item(nested, "result", 1), "name", "'y'");
    editor_stop(&editor);

    editor = editor_start("{}");
    editor_open(&editor, URI, STRUCTURE);
    assert_json(result_item(ask_about(&editor, "documentSymbol", URI, ""), "result", 1), "",
                "{'name': 'f', 'kind': 12, 'containerName': 'A',"
                " 'location': {'uri': 'untitled:1', 'range': " RANGE(1, 2, 2, 9) "}}");
    editor_stop(&editor);
}

static void hints_read_as_annotations(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, STRUCTURE);
    assert_json(ask_about(&editor, "inlayHint", URI, EVERYTHING), "result",
                "[{'position': {'line': 1, 'character': 8}, 'label': '(', 'kind': 1},"
                " {'position': {'line': 1, 'character': 9}, 'label': ': int)', 'kind': 1,"
                "  'paddingLeft': true},"
                " {'position': {'line': 1, 'character': 9}, 'label': ': int', 'kind': 1,"
                "  'paddingLeft': true}]");
    editor_open(&editor, "untitled:2", "val long = (\"\", \"\", \"\", \"\", \"\", 1)");
    const json_t *hint =
        result_item(ask_about(&editor, "inlayHint", "untitled:2", EVERYTHING), "result", 0);
    assert_json(hint, "label", "': string * string * string * string * stri...'");
    assert_json(hint, "tooltip", "'string * string * string * string * string * int'");
    editor_stop(&editor);
}

static void hints_follow_their_setting(void **state) {
    (void)state;
    Editor editor =
        editor_start("{'initializationOptions': {'inlayHints': false},"
                     " 'capabilities': {'workspace': {'inlayHint': {'refreshSupport': true}}}}");
    editor_open(&editor, URI, STRUCTURE);
    assert_json(ask_about(&editor, "inlayHint", URI, EVERYTHING), "result", "[]");
    editor_notify(&editor, "workspace/didChangeConfiguration",
                  "{'settings': {'prenex': {'inlayHints': true}}}");
    editor_answer(&editor, editor_await(&editor, "workspace/inlayHint/refresh"), "null");
    editor_notify(&editor, "workspace/didChangeConfiguration",
                  "{'settings': {'prenex': {'inlayHints': 'no'}}}");
    assert_contains(string_at(editor_await(&editor, "window/showMessage"), "params.message"),
                    "`inlayHints`");
    assert_int_equal(
        json_array_size(field_at(ask_about(&editor, "inlayHint", URI, EVERYTHING), "result")), 3);
    editor_stop(&editor);
}

static void tokens_count_in_the_clients_units(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val a = (* \xF0\x9F\x98\x80 *) NONE\r\n\r\ntype t = int");
    assert_json(ask_about(&editor, "semanticTokens/full", URI, ""), "result.data",
                "[0,4,1,0,1, 0,13,4,3,2, 2,5,1,6,1, 0,4,3,6,2]");
    assert_json(ask_about(&editor, "semanticTokens/range", URI, ", 'range': " RANGE(2, 0, 2, 7)),
                "result.data", "[2,5,1,6,1]");
    editor_stop(&editor);
}

static void folds_keep_to_the_clients_limit(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "(* a\n b *) structure A = struct\nval x =\n1\nend");
    assert_json(ask_about(&editor, "foldingRange", URI, ""), "result",
                "[{'startLine': 1, 'endLine': 3}, {'startLine': 2, 'endLine': 3}]");
    editor_open(&editor, "untitled:2", "(* a\n b *)");
    assert_json(ask_about(&editor, "foldingRange", "untitled:2", ""), "result",
                "[{'startLine': 0, 'endLine': 1, 'kind': 'comment'}]");
    editor_stop(&editor);

    editor =
        editor_start("{'capabilities': {'textDocument': {'foldingRange': {'rangeLimit': 1}}}}");
    editor_open(&editor, URI, STRUCTURE);
    assert_json(ask_about(&editor, "foldingRange", URI, ""), "result",
                "[{'startLine': 0, 'endLine': 2}]");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(symbols_are_nested_only_for_a_client_that_asks),
        cmocka_unit_test(hints_read_as_annotations),
        cmocka_unit_test(hints_follow_their_setting),
        cmocka_unit_test(tokens_count_in_the_clients_units),
        cmocka_unit_test(folds_keep_to_the_clients_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
