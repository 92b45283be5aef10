/* Files of a project, as they are opened, edited and closed. */
#include "protocol/fields.h"
#include "tests/support/editor.h"
#include "tests/support/scratch.h"

#include <string.h>
#include <unistd.h>

#define BASIS "$(SML_LIB)/basis/basis.mlb "
#define A_TEXT "structure A = struct val n = 1 end"
#define B_TEXT "val m = A.n + 1"

static void write_project(void) {
    scratch_write("app.mlb", BASIS "src/a.sml src/b.sml src/c.sml");
    scratch_write("src/a.sml", A_TEXT);
    scratch_write("src/b.sml", B_TEXT);
    scratch_write("src/c.sml", "fun first (x :: _) = x");
}

static const char *next_log(Editor *editor) {
    return string_at(editor_await(editor, "window/logMessage"), "params.message");
}

static void a_file_is_checked_in_its_project_or_alone(void **state) {
    (void)state;
    write_project();
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("src/b.sml"), B_TEXT);
    assert_json(editor_await_diagnostics(&editor, scratch_uri("src/b.sml"), 1), "", "[]");
    assert_contains(next_log(&editor), scratch_path("app.mlb"));
    assert_contains(editor_lenses(&editor, scratch_uri("src/b.sml")), "in app.mlb\n");
    assert_json(editor_hover(&editor, scratch_uri("src/b.sml"), 0, 4), "result.contents.value",
                "'val m : int'");

    editor_open(&editor, scratch_uri("src/other.sml"), "val k = m");
    (void)editor_await_codes(&editor, scratch_uri("src/other.sml"), "unbound-value");
    assert_contains(next_log(&editor), "standalone");
    assert_contains(editor_lenses(&editor, scratch_uri("src/other.sml")), "standalone\n");
    editor_stop(&editor);
}

static void a_loose_file_sees_the_modules_of_its_neighbours(void **state) {
    (void)state;
    const char *a = scratch_uri("a.sml");
    const char *b = scratch_uri("b.sml");
    scratch_write("a.sml", A_TEXT);
    scratch_write("b.sml", B_TEXT);
    Editor editor = editor_start("{}");
    editor_open(&editor, b, B_TEXT);
    assert_json(editor_await_diagnostics(&editor, b, 1), "", "[]");
    assert_json(editor_hover(&editor, b, 0, 4), "result.contents.value", "'val m : int'");
    editor_open(&editor, a, "structure A = struct val n = true end");
    (void)editor_await_codes(&editor, b, "type-mismatch");
    editor_close(&editor, a);
    (void)editor_await_codes(&editor, b, "");
    editor_stop(&editor);
}

static void an_unsaved_edit_reaches_only_the_files_it_affects(void **state) {
    (void)state;
    write_project();
    const char *a = scratch_uri("src/a.sml");
    const char *b = scratch_uri("src/b.sml");
    const char *c = scratch_uri("src/c.sml");
    Editor editor = editor_start("{}");
    editor_open(&editor, a, A_TEXT);
    (void)editor_await_codes(&editor, c, "inexhaustive-match");
    editor_change(&editor, a, 2, EDIT(RANGE(0, 25, 0, 26), "k"));
    const json_t *list = editor_await_codes(&editor, b, "unbound-value");
    assert_json(json_array_get(list, 0), "range.start.line", "0");
    editor_change(&editor, a, 3, EDIT(RANGE(0, 25, 0, 26), "n"));
    (void)editor_await_codes(&editor, b, "");
    (void)editor_hover(&editor, a, 0, 0);
    assert_int_equal(editor_count_unclaimed(&editor, PUBLISH_DIAGNOSTICS, c), 0);
    editor_close(&editor, a);
    (void)editor_await_codes(&editor, c, "");
    editor_stop(&editor);
}

static void closing_a_buffer_returns_to_the_disk(void **state) {
    (void)state;
    write_project();
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("src/a.sml"), "");
    editor_open(&editor, scratch_uri("src/b.sml"), B_TEXT);
    (void)editor_await_codes(&editor, scratch_uri("src/b.sml"), "unbound-structure");
    editor_close(&editor, scratch_uri("src/a.sml"));
    (void)editor_await_codes(&editor, scratch_uri("src/b.sml"), "");
    editor_stop(&editor);
}

static void related_locations_cross_files(void **state) {
    (void)state;
    scratch_write("app.mlb", BASIS "\"the sig.sig\" a.sml");
    scratch_write("the sig.sig", "(* caf\xE9 *)\r\nsignature S = sig (* \xE9 *) val n : int end");
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("a.sml"), "structure A : S = struct val n = true end");
    const json_t *list = editor_await_codes(&editor, scratch_uri("a.sml"), "signature-mismatch");
    const json_t *related = json_object_get(json_array_get(list, 0), "relatedInformation");
    const json_t *place = NULL;
    for (size_t i = 0; i < json_array_size(related); i++) {
        const json_t *location = json_object_get(json_array_get(related, i), "location");
        place = strcmp(string_at(location, "uri"), scratch_uri("the sig.sig")) ? place : location;
    }
    assert_json(place, "range", RANGE(1, 30, 1, 31));
    editor_stop(&editor);
}

static void a_project_buffer_decides_who_belongs(void **state) {
    (void)state;
    write_project();
    const char *project = scratch_uri("app.mlb");
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("src/new.sml"), "val k = m");
    (void)editor_await_codes(&editor, scratch_uri("src/new.sml"), "unbound-value");
    editor_open(&editor, project, BASIS "src/a.sml src/b.sml\nsrc/ne.sml");
    const json_t *list = editor_await_codes(&editor, project, "missing-file");
    assert_json(json_array_get(list, 0), "range", RANGE(1, 0, 1, 10));
    editor_change(&editor, project, 2, EDIT(RANGE(1, 6, 1, 6), "w"));
    (void)editor_await_codes(&editor, project, "");
    (void)editor_await_codes(&editor, scratch_uri("src/new.sml"), "");
    editor_stop(&editor);
}

static void a_cm_project_to_the_side_is_found_in_the_workspace(void **state) {
    (void)state;
    scratch_write("build/any name.cm", "Group is $/basis.cm ../src/b.sml ../src/a.sml");
    scratch_write("src/a.sml", A_TEXT);
    Editor editor = editor_launch(PRENEX("lsp"));
    (void)EDITOR_CALL(&editor, "initialize",
                      "{'rootUri': '%s', 'initializationOptions': {'clientShowsStatus': true}}",
                      scratch_uri(""));
    editor_open(&editor, scratch_uri("src/b.sml"), "structure B = struct " B_TEXT " end");
    assert_json(editor_await_diagnostics(&editor, scratch_uri("src/b.sml"), 1), "", "[]");
    const json_t *status = editor_await(&editor, "prenex/didChangeStatus");
    assert_string_equal(string_at(status, "params.project"), scratch_uri("build/any name.cm"));
    assert_json(status, "params.mode", "'value-restriction'");
    editor_stop(&editor);
}

static void a_used_file_keeps_its_own_diagnostics_while_open(void **state) {
    (void)state;
    scratch_write("part.sml", "val y = x + z");
    const char *part = scratch_uri("part.sml");
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("main.sml"), "val x = 1;\nuse \"part.sml\";");
    (void)editor_await_codes(&editor, part, "unbound-value");
    editor_open(&editor, part, "val y = x + z");
    (void)editor_await_codes(&editor, part, "unbound-value unbound-value");
    editor_close(&editor, part);
    (void)editor_await_codes(&editor, part, "unbound-value");
    editor_stop(&editor);
}

static void files_are_named_through_the_clients_links(void **state) {
    (void)state;
    write_project();
    assert_int_equal(symlink(".", "link"), 0);
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("link/src/a.sml"), "");
    (void)editor_await_codes(&editor, scratch_uri("link/src/b.sml"), "unbound-structure");
    editor_open(&editor, scratch_uri("src/a.sml"), "val twin = missing");
    (void)editor_await_codes(&editor, scratch_uri("src/a.sml"), "unbound-value");
    editor_stop(&editor);
}

/* Returns the server's request for a token. */
static const json_t *start_long_load(Editor *editor, int lines) {
    Buffer members = {0};
    Buffer text = {0};
    for (int i = 0; i < lines; i++) {
        buffer_append(&text, "val unit = ()\n");
    }
    for (int i = 0; i < 40; i++) {
        size_t start = members.length;
        buffer_format(&members, " f%d.sml", i);
        scratch_write(members.bytes + start + 1, buffer_text(&text));
    }
    scratch_write("app.mlb", buffer_text(&members));
    buffer_release(&members);
    buffer_release(&text);
    *editor = editor_start("{'capabilities': {'window': {'workDoneProgress': true}}}");
    editor_open(editor, scratch_uri("f0.sml"), "");
    return editor_await(editor, "window/workDoneProgress/create");
}

static size_t steps_in_load(Editor *editor) {
    (void)editor_hover(editor, scratch_uri("f0.sml"), 0, 0);
    return editor_count_unclaimed(editor, "$/progress", NULL);
}

static void no_progress_comes_before_its_token_is_accepted(void **state) {
    (void)state;
    Editor editor;
    (void)start_long_load(&editor, 200);
    assert_int_equal(steps_in_load(&editor), 0);
    editor_stop(&editor);
}

/* A load may end before the answer arrives, so ever longer ones are tried. */
static void a_long_load_reports_progress(void **state) {
    (void)state;
    Editor editor;
    const json_t *creation = NULL;
    for (int lines = 200;; lines *= 4) {
        assert_true(lines < 20000);
        creation = start_long_load(&editor, lines);
        editor_answer(&editor, creation, "null");
        if (steps_in_load(&editor) > 2) {
            break;
        }
        editor_stop(&editor);
    }
    const json_t *step = editor_await(&editor, "$/progress");
    assert_true(json_equal(field_at(step, "params.token"), field_at(creation, "params.token")));
    assert_json(step, "params.value.title", "'Checking app.mlb'");
    size_t reports = 0;
    while (!strcmp(string_at(step = editor_await(&editor, "$/progress"), "params.value.kind"),
                   "report")) {
        reports++;
    }
    assert_in_range(reports, 1, 40);
    assert_json(step, "params.value.kind", "'end'");
    editor_stop(&editor);
}

static void a_closed_member_keeps_its_diagnostics(void **state) {
    (void)state;
    write_project();
    const char *c = scratch_uri("src/c.sml");
    Editor editor = editor_start("{}");
    editor_open(&editor, c, "fun first (x :: _) = x");
    (void)editor_await_diagnostics(&editor, c, 1);
    editor_open(&editor, scratch_uri("src/a.sml"), A_TEXT);
    editor_close(&editor, c);
    assert_int_equal(json_array_size(editor_await_diagnostics(&editor, c, 0)), 1);
    editor_stop(&editor);
}

static void a_file_leaves_the_root_that_stops_using_it(void **state) {
    (void)state;
    scratch_write("prenex.json", "{\"roots\": [\"main.sml\"]}");
    const char *part = scratch_uri("part.sml");
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("main.sml"), "val x = 1;\nuse \"part.sml\";");
    editor_open(&editor, part, "val y = x");
    assert_json(editor_await_diagnostics(&editor, part, 1), "", "[]");
    editor_change(&editor, scratch_uri("main.sml"), 2, "{'text': 'val x = 1;'}");
    (void)editor_await_codes(&editor, part, "unbound-value");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_file_is_checked_in_its_project_or_alone),
        SCRATCH_TEST(a_loose_file_sees_the_modules_of_its_neighbours),
        SCRATCH_TEST(an_unsaved_edit_reaches_only_the_files_it_affects),
        SCRATCH_TEST(closing_a_buffer_returns_to_the_disk),
        SCRATCH_TEST(related_locations_cross_files),
        SCRATCH_TEST(a_project_buffer_decides_who_belongs),
        SCRATCH_TEST(a_cm_project_to_the_side_is_found_in_the_workspace),
        SCRATCH_TEST(a_used_file_keeps_its_own_diagnostics_while_open),
        SCRATCH_TEST(files_are_named_through_the_clients_links),
        SCRATCH_TEST(no_progress_comes_before_its_token_is_accepted),
        SCRATCH_TEST(a_long_load_reports_progress),
        SCRATCH_TEST(a_closed_member_keeps_its_diagnostics),
        SCRATCH_TEST(a_file_leaves_the_root_that_stops_using_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
