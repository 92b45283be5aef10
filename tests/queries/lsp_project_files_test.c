/* Paths in .mlb and .cm files: going to one, completing one, and following a renamed file. */
#include "tests/queries/requests.h"
#include "tests/support/scratch.h"

#include <unistd.h>

static Editor start_with(const char *path, const char *text) {
    scratch_write("src/a.sml", "structure A = struct end");
    scratch_write("src/also.sig", "");
    scratch_write("src/notes.txt", "");
    scratch_write("src/inner/b.sml", "");
    scratch_write(path, text);
    Editor editor = editor_start_in(scratch_uri("."), "{}");
    editor_open(&editor, scratch_uri(path), text);
    return editor;
}

static void a_path_leads_to_its_file(void **state) {
    (void)state;
    static const char *const TEXTS[][2] = {{"p.mlb", "local in src/a.sml end"},
                                           {"p.cm", "Group is src/a.sml"}};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        Editor editor = start_with(TEXTS[i][0], TEXTS[i][1]);
        const json_t *reply = ask_at(&editor, "definition", scratch_uri(TEXTS[i][0]), 0, 12, "");
        assert_string_equal(string_at(result_item(reply, "result", 0), "uri"),
                            scratch_uri("src/a.sml"));
        assert_null(json_array_get(
            json_object_get(ask_at(&editor, "definition", scratch_uri(TEXTS[i][0]), 0, 1, ""),
                            "result"),
            0));
        editor_stop(&editor);
    }
}

static void a_path_is_completed(void **state) {
    (void)state;
    Editor editor = start_with("p.mlb", "src/\n(* src/ *) src/a.sml");
    const json_t *reply = ask_at(&editor, "completion", scratch_uri("p.mlb"), 0, 4, "");
    json_t *order = json_object();
    for (size_t i = 0; i < json_array_size(field_at(reply, "result.items")); i++) {
        const json_t *item = result_item(reply, "result.items", i);
        json_object_set(order, string_at(item, "label"), json_object_get(item, "sortText"));
    }
    assert_json(order, "", "{'also.sig': '0also.sig', 'inner/': '1inner', 'a.sml': '2a.sml'}");
    json_decref(order);
    assert_json(result_item(reply, "result.items", 0), "textEdit.range", RANGE(0, 4, 0, 4));
    assert_json(ask_at(&editor, "completion", scratch_uri("p.mlb"), 1, 7, ""), "result.items",
                "[]");
    editor_stop(&editor);
}

static const json_t *move(Editor *editor, const char *from, const char *to) {
    return field_at(EDITOR_CALL(editor, "workspace/willRenameFiles",
                                "{'files': [{'oldUri': '%s', 'newUri': '%s'}]}", scratch_uri(from),
                                scratch_uri(to)),
                    "result.changes");
}

static void assert_written(const json_t *changes, const char *path, const char *text) {
    const json_t *edits = json_object_get(changes, scratch_uri(path));
    assert_int_equal(json_array_size(edits), 1);
    assert_string_equal(string_at(json_array_get(edits, 0), "newText"), text);
}

static void whatever_names_a_moved_file_follows_it(void **state) {
    (void)state;
    scratch_write("test/t.cm", "Group is ../src/a.sml");
    scratch_write("go.sml", "use \"src/a.sml\";");
    scratch_write("other.mlb", "src/inner/b.sml");
    Editor editor = start_with("p.mlb", "src/a.sml");
    const json_t *changes = move(&editor, "src/a.sml", "lib/first.sml");
    assert_int_equal(json_object_size(changes), 3);
    assert_written(changes, "p.mlb", "lib/first.sml");
    assert_written(changes, "test/t.cm", "../lib/first.sml");
    assert_written(changes, "go.sml", "\"lib/first.sml\"");
    assert_written(move(&editor, "src/a.sml", "src/a b.sml"), "p.mlb", "\"src/a b.sml\"");
    assert_int_equal(json_object_size(move(&editor, "src/notes.txt", "notes.txt")), 0);
    editor_stop(&editor);
}

static void a_folder_or_a_project_may_move(void **state) {
    (void)state;
    scratch_write("src/own.mlb", "a.sml");
    Editor editor = start_with("p.mlb", "src/inner/b.sml");
    const json_t *changes = move(&editor, "src", "source");
    assert_int_equal(json_object_size(changes), 1);
    assert_written(changes, "p.mlb", "source/inner/b.sml");
    assert_written(move(&editor, "p.mlb", "src/p.mlb"), "p.mlb", "inner/b.sml");
    editor_stop(&editor);
}

static void paths_that_are_not_read_follow_too(void **state) {
    (void)state;
    scratch_write("t.cm", "Group is (* src/a.sml *)\n#if 0\nsrc/a.sml\n#endif\n");
    scratch_write("prenex.json", "{\"roots\": [\"p.mlb\", \"t.cm\", \"*.mlb\"]}");
    Editor editor = start_with("p.mlb", "src/x.lex.sml");
    const json_t *changes = move(&editor, "src", "source");
    assert_written(changes, "t.cm", "source/a.sml");
    assert_written(changes, "p.mlb", "source/x.lex.sml");
    assert_written(move(&editor, "p.mlb", "caf\xc3\xa9.mlb"), "prenex.json", "\"caf\xc3\xa9.mlb\"");
    editor_stop(&editor);
}

static void a_move_is_seen_through_links(void **state) {
    (void)state;
    scratch_write("linked.mlb", "link/a.sml");
    assert_int_equal(symlink("src", "link"), 0);
    Editor editor = start_with("p.mlb", "src/a.sml");
    const json_t *changes = move(&editor, "link/a.sml", "link/c.sml");
    assert_written(changes, "p.mlb", "src/c.sml");
    assert_written(changes, "linked.mlb", "link/c.sml");
    assert_written(move(&editor, "src/a.sml", "src/c.sml"), "linked.mlb", "src/c.sml");
    editor_stop(&editor);
}

static void a_name_is_not_completed_as_a_path(void **state) {
    (void)state;
    Editor editor = start_with("p.mlb", "structure s\nann \"s\" in s end");
    assert_json(ask_at(&editor, "completion", scratch_uri("p.mlb"), 0, 11, ""), "result.items",
                "[]");
    assert_json(ask_at(&editor, "completion", scratch_uri("p.mlb"), 1, 6, ""), "result.items",
                "[]");
    assert_json(result_item(ask_at(&editor, "completion", scratch_uri("p.mlb"), 1, 12, ""),
                            "result.items", 0),
                "label", "'src/'");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_path_leads_to_its_file),
        SCRATCH_TEST(a_path_is_completed),
        SCRATCH_TEST(whatever_names_a_moved_file_follows_it),
        SCRATCH_TEST(a_folder_or_a_project_may_move),
        SCRATCH_TEST(paths_that_are_not_read_follow_too),
        SCRATCH_TEST(a_move_is_seen_through_links),
        SCRATCH_TEST(a_name_is_not_completed_as_a_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
