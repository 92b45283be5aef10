/* Changes on disk, of which the client says nothing, and prenex.json. */
#include "tests/support/editor.h"
#include "tests/support/scratch.h"

#include <unistd.h>

#define BASIS "$(SML_LIB)/basis/basis.mlb "
#define EXPANSIVE "val n = let val id = (fn x => x) (fn y => y) in id true; id 1 end"

static void a_member_changes_goes_and_returns(void **state) {
    (void)state;
    scratch_write("app.mlb", BASIS "a.sml b.sml");
    scratch_write("a.sml", "val n = 1");
    const char *b = scratch_uri("b.sml");
    Editor editor = editor_start("{}");
    editor_open(&editor, b, "val m = n");
    (void)editor_await_codes(&editor, b, "");
    scratch_write("a.sml", "val k = 1");
    (void)editor_await_codes(&editor, b, "unbound-value");
    assert_int_equal(unlink("a.sml"), 0);
    (void)editor_await_codes(&editor, scratch_uri("app.mlb"), "missing-file");
    scratch_write("a.sml", "\n\nval n = z");
    (void)editor_await_codes(&editor, scratch_uri("app.mlb"), "");
    const json_t *list = editor_await_codes(&editor, scratch_uri("a.sml"), "unbound-value");
    assert_json(json_array_get(list, 0), "range", RANGE(2, 8, 2, 9));
    editor_stop(&editor);
}

static void a_project_appears_and_goes(void **state) {
    (void)state;
    scratch_write("src/a.sml", "val n = z");
    const char *b = scratch_uri("src/b.sml");
    Editor editor = editor_start("{}");
    editor_open(&editor, b, "val m = n");
    (void)editor_await_codes(&editor, b, "unbound-value");
    scratch_write("app.mlb", "src/a.sml src/b.sml");
    (void)editor_await_codes(&editor, b, "");
    (void)editor_await_codes(&editor, scratch_uri("src/a.sml"), "unbound-value");
    assert_int_equal(unlink("app.mlb"), 0);
    (void)editor_await_codes(&editor, b, "unbound-value");
    (void)editor_await_codes(&editor, scratch_uri("src/a.sml"), "");
    editor_stop(&editor);
}

static void the_configuration_beats_the_setting_and_loses_to_the_pragma(void **state) {
    (void)state;
    const char *a = scratch_uri("src/a.sml");
    Editor editor = editor_start("{'initializationOptions': {'discipline': 'tofte'}}");
    editor_open(&editor, a, EXPANSIVE);
    assert_json(editor_await_diagnostics(&editor, a, 1), "", "[]");
    scratch_write("prenex.json", "{\"discipline\": \"value-restriction\"}");
    (void)editor_await_codes(&editor, a, "type-mismatch");
    editor_change(&editor, a, 2, EDIT(RANGE(0, 0, 0, 0), "(* prenex: discipline=tofte *)"));
    assert_json(editor_await_diagnostics(&editor, a, 2), "", "[]");
    editor_stop(&editor);
}

static void the_configuration_is_checked_open_or_not(void **state) {
    (void)state;
    scratch_write("prenex.json", "{\"discipline\": 1}");
    const char *configuration = scratch_uri("prenex.json");
    Editor editor = editor_start("{}");
    editor_open(&editor, scratch_uri("a.sml"), "fun first (x :: _) = x");
    (void)editor_await_codes(&editor, scratch_uri("a.sml"), "inexhaustive-match");
    const json_t *list = editor_await_codes(&editor, configuration, "invalid-configuration");
    assert_json(json_array_get(list, 0), "range", RANGE(0, 15, 0, 16));

    editor_open(&editor, configuration, "{\"diagnostics\": {\"inexhaustive-match\": \"off\"}}");
    assert_json(editor_await_diagnostics(&editor, configuration, 1), "", "[]");
    (void)editor_await_codes(&editor, scratch_uri("a.sml"), "");
    assert_json(editor_hover(&editor, configuration, 0, 3), "result", "null");
    assert_json(editor_command(&editor, "run", configuration, NULL), "error.code", "-32602");
    editor_stop(&editor);
}

static void a_gitignore_appears_and_changes(void **state) {
    (void)state;
    scratch_write(".git/HEAD", "");
    scratch_write("build/app.mlb", "a.sml ../src/b.sml");
    scratch_write("build/a.sml", "val n = 1");
    const char *b = scratch_uri("src/b.sml");
    Editor editor = editor_start("{}");
    editor_open(&editor, b, "val m = n");
    (void)editor_await_codes(&editor, b, "");
    scratch_write(".gitignore", "build/");
    (void)editor_await_codes(&editor, b, "unbound-value");
    scratch_write(".gitignore", "other/");
    (void)editor_await_codes(&editor, b, "");
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_member_changes_goes_and_returns),
        SCRATCH_TEST(a_project_appears_and_goes),
        SCRATCH_TEST(the_configuration_beats_the_setting_and_loses_to_the_pragma),
        SCRATCH_TEST(the_configuration_is_checked_open_or_not),
        SCRATCH_TEST(a_gitignore_appears_and_changes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
