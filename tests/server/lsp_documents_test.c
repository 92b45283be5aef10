/* Text synchronisation, diagnostics and hover. */
#include "tests/support/editor.h"

static const char URI[] = "file:///a.sml";
static const char MARKDOWN_CLIENT[] =
    "{'capabilities': {'textDocument': {'hover': {'contentFormat': ['markdown']}}}}";

static const json_t *only_diagnostic(Editor *editor, const char *uri, int version) {
    const json_t *list = editor_await_diagnostics(editor, uri, version);
    assert_int_equal(json_array_size(list), 1);
    return json_array_get(list, 0);
}

static const char *hover_text(Editor *editor, int line, int character) {
    return string_at(editor_hover(editor, URI, line, character), "result.contents.value");
}

/* Long enough that messages arrive while it is being analysed. */
static void open_large_document(Editor *editor) {
    Buffer text = {0};
    buffer_append(&text, "val x = 1\n");
    for (int i = 0; i < 3000; i++) {
        buffer_format(&text, "fun f%d (a, b) = [a + %d, b]\n", i, i);
    }
    editor_open(editor, URI, buffer_text(&text));
    buffer_release(&text);
}

static void a_diagnostic_comes_and_goes(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val x : int =\n  true\n");
    const json_t *diagnostic = only_diagnostic(&editor, URI, 1);
    assert_json(diagnostic, "range", RANGE(1, 2, 1, 6));
    assert_json(diagnostic, "severity", "1");
    assert_json(diagnostic, "code", "'type-mismatch'");
    assert_json(diagnostic, "source", "'prenex'");
    assert_contains(string_at(diagnostic, "message"), "bool");
    const json_t *related = json_array_get(json_object_get(diagnostic, "relatedInformation"), 0);
    assert_string_equal(string_at(related, "location.uri"), URI);
    assert_json(related, "location.range.start.line", "0");

    editor_change(&editor, URI, 2, EDIT(RANGE(1, 2, 1, 6), "1"));
    assert_json(editor_await_diagnostics(&editor, URI, 2), "", "[]");
    editor_change(&editor, URI, 3, "{'text': 'fun first (x :: _) = x'}");
    assert_json(only_diagnostic(&editor, URI, 3), "severity", "2");
    editor_stop(&editor);
}

static void closing_clears_diagnostics(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val x = missing");
    (void)only_diagnostic(&editor, URI, 1);
    editor_notify(&editor, "textDocument/didClose", "{'textDocument': {'uri': '%s'}}", URI);
    assert_json(editor_await(&editor, "textDocument/publishDiagnostics"), "params",
                "{'uri': 'file:///a.sml', 'diagnostics': []}");
    assert_json(editor_hover(&editor, URI, 0, 4), "result", "null");
    editor_stop(&editor);
}

static void any_uri_is_analysed_and_echoed_as_spelled(void **state) {
    (void)state;
    static const char *const URIS[] = {"untitled:Untitled-1", "file:///c%3A/caf%c3%A9%20x.sml"};
    Editor editor = editor_start("{'rootUri': null}");
    for (size_t i = 0; i < COUNT_OF(URIS); i++) {
        editor_open(&editor, URIS[i], "val x = missing");
        assert_json(only_diagnostic(&editor, URIS[i], 1), "code", "'unbound-value'");
    }
    editor_change(&editor, "file:///c:/café x.sml", 2, "{'text': ''}");
    assert_json(editor_await_diagnostics(&editor, URIS[1], 2), "", "[]");
    editor_stop(&editor);
}

/* `edit` replaces `z`, which is at `range` in this encoding. */
static void assert_positions(const char *params, const char *range, const char *edit) {
    Editor editor = editor_start(params);
    editor_open(&editor, URI, "(*é😀*)z;");
    assert_json(only_diagnostic(&editor, URI, 1), "range", range);
    editor_change(&editor, URI, 2, edit);
    assert_json(editor_await_diagnostics(&editor, URI, 2), "", "[]");
    editor_stop(&editor);
}

static void positions_follow_the_agreed_encoding(void **state) {
    (void)state;
    assert_positions("{}", RANGE(0, 7, 0, 8), EDIT(RANGE(0, 7, 0, 8), "1"));
    assert_positions("{'capabilities': {'general': {'positionEncodings': ['utf-8']}}}",
                     RANGE(0, 10, 0, 11), EDIT(RANGE(0, 10, 0, 11), "1"));
    assert_positions("{'capabilities': {'general': {'positionEncodings': ['utf-32']}}}",
                     RANGE(0, 6, 0, 7), EDIT(RANGE(0, 6, 0, 7), "1"));
}

static void changes_apply_in_order_and_are_clamped(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val a = 1\r\nval b = 2\rval c = 3\n");
    editor_change(&editor, URI, 2,
                  EDIT(RANGE(0, 8, 0, 999), "true") "," EDIT(RANGE(1, 8, 2, 9), "a"));
    editor_change(&editor, URI, 3,
                  EDIT(RANGE(99, 0, 99, 9), "val d = [z]") "," EDIT(RANGE(2, 9, 2, 10), "b"));
    assert_json(editor_await_diagnostics(&editor, URI, 3), "", "[]");
    assert_string_equal(hover_text(&editor, 2, 4), "val d : bool list");
    editor_stop(&editor);
}

static void a_malformed_change_is_dropped_whole(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val x = 1");
    assert_contains(string_at(editor_await(&editor, "window/logMessage"), "params.message"),
                    "standalone");
    editor_change(&editor, URI, 2, "{'text': 'val x = true'}, {'range': 5, 'text': ''}");
    assert_contains(string_at(editor_await(&editor, "window/logMessage"), "params.message"),
                    "contentChanges");
    assert_string_equal(hover_text(&editor, 0, 4), "val x : int");
    editor_stop(&editor);
}

static void odd_characters_keep_positions_right(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_send_body(&editor,
                     "{\"jsonrpc\": \"2.0\", \"method\": \"textDocument/didOpen\", \"params\":"
                     " {\"textDocument\": {\"uri\": \"file:///a.sml\", \"version\": 1,"
                     " \"text\": \"\\ufeff(*\\u0000\\ud800*)val x = 1 val _ = z\"}}}");
    assert_json(only_diagnostic(&editor, URI, 1), "range", RANGE(0, 25, 0, 26));
    assert_json(editor_hover(&editor, URI, 0, 11), "result.range", RANGE(0, 11, 0, 12));
    editor_stop(&editor);
}

static void hover_gives_the_use_the_scheme_and_the_comment(void **state) {
    (void)state;
    Editor editor = editor_start(MARKDOWN_CLIENT);
    editor_open(&editor, URI, "(** Gives `x` <back>. *)\nfun same x = x\nval n = same 1\n");
    const json_t *reply = editor_hover(&editor, URI, 2, 9);
    assert_json(reply, "result.range", RANGE(2, 8, 2, 12));
    assert_json(reply, "result.contents.kind", "'markdown'");
    const char *text = string_at(reply, "result.contents.value");
    assert_starts_with(text, "```sml\nval same : int -> int\n```\n\nIn general:\n```sml\n");
    assert_contains(text, "'a -> 'a\n```\n\nGives `x` \\<back>.");
    editor_stop(&editor);
}

static void hover_is_plain_by_default_and_null_on_nothing(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val x = 1\n\n\n");
    assert_json(editor_hover(&editor, URI, 0, 4), "result.contents",
                "{'kind': 'plaintext', 'value': 'val x : int'}");
    assert_json(editor_hover(&editor, URI, 500, 500), "result", "null");
    editor_stop(&editor);
}

static void hover_sees_the_text_as_it_was_when_asked(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    open_large_document(&editor);
    int before = editor_ask_hover(&editor, URI, 0, 4);
    editor_change(&editor, URI, 2, EDIT(RANGE(0, 8, 0, 9), "true"));
    int after = editor_ask_hover(&editor, URI, 0, 4);
    assert_json(editor_await_reply(&editor, before), "result.contents.value", "'val x : int'");
    assert_json(editor_await_reply(&editor, after), "result.contents.value", "'val x : bool'");
    editor_stop(&editor);
}

static void a_burst_of_edits_and_cancellations_ends_right(void **state) {
    (void)state;
    enum { LAST_VERSION = 200 };
    Editor editor = editor_start("{}");
    open_large_document(&editor);
    int first_id = editor.last_id + 1;
    for (int version = 2; version < LAST_VERSION; version++) {
        editor_change(&editor, URI, version, EDIT(RANGE(0, 9, 0, 9), "+1"));
        editor_notify(&editor, "$/cancelRequest", "{'id': %d}",
                      editor_ask_hover(&editor, URI, 0, 4));
    }
    editor_change(&editor, URI, LAST_VERSION, EDIT(RANGE(0, 999, 0, 999), "+z"));
    for (int id = first_id; id <= editor.last_id; id++) {
        const json_t *reply = editor_await_reply(&editor, id);
        if (json_object_get(reply, "error")) {
            assert_json(reply, "error.code", "-32800");
        } else {
            assert_json(reply, "result.contents.value", "'val x : int'");
        }
    }
    assert_json(only_diagnostic(&editor, URI, LAST_VERSION), "range", RANGE(0, 406, 0, 407));
    editor_stop(&editor);
}

static void a_position_beyond_64_bits_is_clamped(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val x = 1");
    editor_send_body(&editor,
                     "{\"jsonrpc\": \"2.0\", \"method\": \"textDocument/didChange\", \"params\":"
                     " {\"textDocument\": {\"uri\": \"file:///a.sml\", \"version\": 2},"
                     " \"contentChanges\": [{\"text\": \"(\\\"\\\", x18446744073709551615)\","
                     " \"range\": {\"start\": {\"line\": 0, \"character\": 8},"
                     " \"end\": {\"line\": 0, \"character\": 18446744073709551615}}}]}}");
    assert_contains(string_at(only_diagnostic(&editor, URI, 2), "message"),
                    "x18446744073709551615");
    editor_stop(&editor);
}

static void edits_to_an_unopened_document_are_logged_and_ignored(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_change(&editor, URI, 2, "{'text': 'val x = missing'}");
    editor_close(&editor, URI);
    assert_json(editor_hover(&editor, URI, 0, 4), "result", "null");
    assert_int_equal(editor_count_unclaimed(&editor, "window/logMessage", NULL), 2);
    assert_int_equal(editor_count_unclaimed(&editor, PUBLISH_DIAGNOSTICS, NULL), 0);
    editor_stop(&editor);
}

static void a_worn_session_is_replaced_unnoticed(void **state) {
    (void)state;
    Editor editor = editor_start("{}");
    editor_open(&editor, URI, "val x = 1");
    for (int round = 0; round < 8; round++) {
        Buffer names = {0};
        for (int i = 0; i < 5000; i++) {
            buffer_format(&names, "val n%d_%d = ()\n", round, i);
        }
        editor_open(&editor, "untitled:names", buffer_text(&names));
        buffer_release(&names);
        assert_json(editor_await_diagnostics(&editor, "untitled:names", 1), "", "[]");
        assert_string_equal(hover_text(&editor, 0, 4), "val x : int");
    }
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_diagnostic_comes_and_goes),
        cmocka_unit_test(closing_clears_diagnostics),
        cmocka_unit_test(any_uri_is_analysed_and_echoed_as_spelled),
        cmocka_unit_test(positions_follow_the_agreed_encoding),
        cmocka_unit_test(changes_apply_in_order_and_are_clamped),
        cmocka_unit_test(a_malformed_change_is_dropped_whole),
        cmocka_unit_test(odd_characters_keep_positions_right),
        cmocka_unit_test(hover_gives_the_use_the_scheme_and_the_comment),
        cmocka_unit_test(hover_is_plain_by_default_and_null_on_nothing),
        cmocka_unit_test(hover_sees_the_text_as_it_was_when_asked),
        cmocka_unit_test(a_burst_of_edits_and_cancellations_ends_right),
        cmocka_unit_test(a_position_beyond_64_bits_is_clamped),
        cmocka_unit_test(edits_to_an_unopened_document_are_logged_and_ignored),
        cmocka_unit_test(a_worn_session_is_replaced_unnoticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
