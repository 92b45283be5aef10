/* Files that several programs, or several buffers, share. */
#include "protocol/fields.h"
#include "tests/support/editor.h"
#include "tests/support/scratch.h"

#include <string.h>
#include <unistd.h>

#define BASIS "$(SML_LIB)/basis/basis.mlb "

static void a_file_in_two_projects_shows_the_diagnostics_of_both(void **state) {
    (void)state;
    const char *shared = scratch_uri("shared.sml");
    scratch_write("a.mlb", BASIS "a.sml shared.sml");
    scratch_write("b.mlb", BASIS "b.sml shared.sml");
    scratch_write("a.sml", "val x = 1");
    scratch_write("b.sml", "val x = true");
    scratch_write("shared.sml", "");
    Editor editor = editor_start_in(scratch_uri("."), "{}");
    editor_open(&editor, shared, "val n = x + 1\nval m = missing");
    const json_t *both = editor_await_codes(&editor, shared, "unbound-value type-mismatch");
    assert_contains(string_at(json_array_get(both, 1), "message"), "b.mlb");
    assert_null(strstr(string_at(json_array_get(both, 0), "message"), ".mlb"));
    editor_change(&editor, shared, 2, "{'text': 'val n = x'}");
    (void)editor_await_codes(&editor, shared, "");
    editor_stop(&editor);
}

static void a_project_without_errors_is_preferred(void **state) {
    (void)state;
    scratch_write("sources.mlb", BASIS "gone.sml shared.sml");
    scratch_write("working.cm", "Group is $/basis.cm shared.sml");
    scratch_write("shared.sml", "structure S = struct end");
    Editor editor = editor_start_in(scratch_uri("."), "{}");
    editor_open(&editor, scratch_uri("shared.sml"), "structure S = struct end");
    assert_contains(editor_lenses(&editor, scratch_uri("shared.sml")), "in working.cm");
    editor_stop(&editor);
}

static void a_used_file_is_checked_in_its_driver(void **state) {
    (void)state;
    scratch_write("load.sml", "use \"first.sml\";\nuse \"second.sml\";");
    scratch_write("first.sml", "val base = 1");
    scratch_write("second.sml", "");
    Editor editor = editor_start_in(scratch_uri("."), "{}");
    editor_open(&editor, scratch_uri("second.sml"), "val n = base");
    assert_json(editor_hover(&editor, scratch_uri("second.sml"), 0, 4), "result.contents.value",
                "'val n : int'");
    assert_contains(editor_lenses(&editor, scratch_uri("second.sml")), "in load.sml");
    editor_stop(&editor);
}

static void a_request_sees_the_project_edit_before_it(void **state) {
    (void)state;
    scratch_write("p.mlb", BASIS "a.sml");
    scratch_write("a.sml", "val base = 1");
    scratch_write("b.sml", "val n = base");
    Editor editor = editor_start_in(scratch_uri("."), "{}");
    editor_open(&editor, scratch_uri("p.mlb"), BASIS "a.sml");
    editor_open(&editor, scratch_uri("b.sml"), "val n = base");
    (void)editor_await_codes(&editor, scratch_uri("b.sml"), "unbound-value");
    editor_change(&editor, scratch_uri("p.mlb"), 2, "{'text': '" BASIS "a.sml b.sml'}");
    assert_json(editor_hover(&editor, scratch_uri("b.sml"), 0, 4), "result.contents.value",
                "'val n : int'");
    editor_stop(&editor);
}

static void write_linked_project(void) {
    scratch_write("p/p.mlb", BASIS "a.sml b.sml");
    scratch_write("p/a.sml", "val base = 1");
    scratch_write("p/b.sml", "val n = base + 1");
    assert_int_equal(symlink("p", "link"), 0);
}

static void an_edit_through_a_link_reaches_the_project(void **state) {
    (void)state;
    write_linked_project();
    Editor editor = editor_start_in(scratch_uri("p"), "{}");
    editor_open(&editor, scratch_uri("p/b.sml"), "val n = base + 1");
    editor_open(&editor, scratch_uri("link/a.sml"), "val base = true");
    (void)editor_await_codes(&editor, scratch_uri("p/b.sml"), "type-mismatch");
    editor_close(&editor, scratch_uri("link/a.sml"));
    (void)editor_await_codes(&editor, scratch_uri("p/b.sml"), "");
    editor_stop(&editor);
}

static void two_buffers_on_one_file_keep_their_own_texts(void **state) {
    (void)state;
    write_linked_project();
    const char *real = scratch_uri("p/a.sml");
    const char *linked = scratch_uri("link/a.sml");
    Editor editor = editor_start_in(scratch_uri("p"), "{}");
    editor_open(&editor, real, "val base = 1");
    editor_open(&editor, linked, "val base = 1");
    editor_change(&editor, linked, 2, EDIT(RANGE(0, 11, 0, 12), "oops"));
    (void)editor_await_codes(&editor, linked, "unbound-value");
    editor_change(&editor, real, 2, EDIT(RANGE(0, 11, 0, 11), "2"));
    assert_json(editor_await_diagnostics(&editor, real, 2), "", "[]");
    editor_close(&editor, real);
    assert_json(editor_hover(&editor, linked, 0, 4), "result.contents.value", "'val base : ?'");
    editor_stop(&editor);
}

static void tokens_and_hints_are_refreshed_when_another_file_changes_them(void **state) {
    (void)state;
    write_linked_project();
    const char *a = scratch_uri("p/a.sml");
    const char *b = scratch_uri("p/b.sml");
    Editor editor =
        editor_start_in(scratch_uri("p"), "{'workspace': {'inlayHint': {'refreshSupport': true}, "
                                          "'semanticTokens': {'refreshSupport': true}}}");
    editor_open(&editor, a, "val base = 1");
    editor_open(&editor, b, "val n = base");
    (void)EDITOR_CALL(&editor, "textDocument/semanticTokens/full",
                      "{'textDocument': {'uri': '%s'}}", b);
    editor_change(&editor, b, 2, "{'text': 'val m = base'}");
    (void)editor_await_diagnostics(&editor, b, 2);
    (void)EDITOR_CALL(&editor, "textDocument/semanticTokens/full",
                      "{'textDocument': {'uri': '%s'}}", b);
    assert_int_equal(editor_count_unclaimed(&editor, "workspace/semanticTokens/refresh", NULL), 0);
    editor_change(&editor, a, 2, "{'text': 'fun base () = 1'}");
    editor_answer(&editor, editor_await(&editor, "workspace/semanticTokens/refresh"), "null");
    editor_answer(&editor, editor_await(&editor, "workspace/inlayHint/refresh"), "null");
    editor_stop(&editor);
}

static void only_open_files_are_dimmed_and_only_with_tags(void **state) {
    (void)state;
    const char *a = scratch_uri("a.sml");
    scratch_write("p.mlb", BASIS "a.sml b.sml");
    scratch_write("a.sml", "fun f x = 1");
    scratch_write("b.sml", "fun g y = 1");
    Editor editor = editor_start_in(
        scratch_uri("."),
        "{'textDocument': {'publishDiagnostics': {'tagSupport': {'valueSet': [1]}}}}");
    editor_open(&editor, a, "fun f x = 1");
    const json_t *hint = json_array_get(editor_await_codes(&editor, a, "unused-name"), 0);
    assert_json(hint, "severity", "4");
    assert_json(hint, "tags", "[1]");
    editor_open(&editor, scratch_uri("p.mlb"), BASIS "a.sml b.sml");
    editor_close(&editor, a);
    (void)editor_await_codes(&editor, a, "");
    assert_int_equal(editor_count_unclaimed(&editor, PUBLISH_DIAGNOSTICS, scratch_uri("b.sml")), 0);
    editor_stop(&editor);

    editor = editor_start("{}");
    editor_open(&editor, a, "fun f x = 1");
    assert_json(editor_await_diagnostics(&editor, a, 1), "", "[]");
    editor_stop(&editor);
}

static void a_name_that_one_project_needs_is_not_dimmed(void **state) {
    (void)state;
    static const char TEXT[] = "structure M : S = struct val f = 1\nval g = 2\nval h = 3 end";
    const char *shared = scratch_uri("shared.sml");
    scratch_write("a.mlb", BASIS "a.sml shared.sml");
    scratch_write("b.mlb", BASIS "b.sml shared.sml");
    scratch_write("a.sml", "signature S = sig val f : int end");
    scratch_write("b.sml", "signature S = sig val f : int val g : int end");
    scratch_write("shared.sml", TEXT);
    Editor editor =
        editor_start_in(scratch_uri("."), "{'textDocument': {'publishDiagnostics': {'tagSupport': "
                                          "{}}, 'codeAction': {'codeActionLiteralSupport': {}}}}");
    editor_open(&editor, shared, TEXT);
    const json_t *hints = editor_await_diagnostics(&editor, shared, 1);
    assert_int_equal(json_array_size(hints), 1);
    assert_json(json_array_get(hints, 0), "range", RANGE(2, 4, 2, 5));
    assert_json(
        EDITOR_CALL(
            &editor, "textDocument/codeAction",
            "{'textDocument': {'uri': '%s'}, 'context': {'only': ['quickfix']}, 'range': " RANGE(
                1, 0, 1, 9) "}",
            shared),
        "result", "[]");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_file_in_two_projects_shows_the_diagnostics_of_both),
        SCRATCH_TEST(a_project_without_errors_is_preferred),
        SCRATCH_TEST(a_used_file_is_checked_in_its_driver),
        SCRATCH_TEST(a_request_sees_the_project_edit_before_it),
        SCRATCH_TEST(an_edit_through_a_link_reaches_the_project),
        SCRATCH_TEST(two_buffers_on_one_file_keep_their_own_texts),
        SCRATCH_TEST(tokens_and_hints_are_refreshed_when_another_file_changes_them),
        SCRATCH_TEST(only_open_files_are_dimmed_and_only_with_tags),
        SCRATCH_TEST(a_name_that_one_project_needs_is_not_dimmed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
