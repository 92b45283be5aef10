/* Fixes in reports, and `check --fix`. */
#include "tests/cli/commands.h"
#include "tests/support/files.h"
#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void assert_file(const char *path, const char *expected) {
    char *text = read_file(path);
    assert_string_equal(text, expected);
    free(text);
}

/* Returns what it writes to standard error, which the caller frees. */
static char *fix(const char *path, int status) {
    Run run = process_run(PRENEX("check", "--fix", path), "");
    assert_int_equal(run.status, status);
    char *log = strdup(run.errors);
    run_release(&run);
    return log;
}

static void json_has_checked_fixes(void **state) {
    (void)state;
    json_t *report =
        json_of(PRENEX("check", "--format=json", "-"), "(* é *) val s = str (hd explode \"a\")", 1);
    assert_json(json_array_get(json_object_get(report, "diagnostics"), 0), "fixes",
                "[{'title': 'Put `explode \\\"a\\\"` in parentheses', 'preferred': true, 'edits': ["
                "{'file': '<stdin>', 'text': '(', 'range': {'start': {'line': 1, 'column': 25}, "
                "'end': {'line': 1, 'column': 25}}},"
                "{'file': '<stdin>', 'text': ')', 'range': {'start': {'line': 1, 'column': 36}, "
                "'end': {'line': 1, 'column': 36}}}]}]");
    json_decref(report);
}

static void sarif_has_them_too(void **state) {
    (void)state;
    scratch_write("a.sml", "val n = lenght [1]");
    json_t *log = json_of(PRENEX("check", "--format=sarif", "a.sml"), "", 1);
    const json_t *run = json_array_get(json_object_get(log, "runs"), 0);
    assert_json(json_array_get(json_object_get(run, "results"), 0), "fixes",
                "[{'description': {'text': 'Change to `length`'}, 'artifactChanges': ["
                "{'artifactLocation': {'uri': 'a.sml'}, 'replacements': [{'insertedContent': "
                "{'text': 'length'},"
                " 'deletedRegion': {'startLine': 1, 'startColumn': 9, 'endLine': 1, 'endColumn': "
                "15}}]}]}]");
    json_decref(log);
}

static void other_commands_lead_with_the_repair(void **state) {
    (void)state;
    assert_refusal(PRENEX("run", "-"), "val () = print Int.toString 1", 1,
                   "`Int.toString 1` needs parentheses");
}

static void fixing_goes_on_until_nothing_is_preferred(void **state) {
    (void)state;
    Buffer wrong = {0};
    Buffer right = {0};
    for (int i = 0; i < 8; i++) {
        buffer_format(&wrong, "val s%d = \"a\" + \"b\"\r\n", i);
        buffer_format(&right, "val s%d = \"a\" ^ \"b\"\r\n", i);
    }
    scratch_write("a.sml", buffer_text(&wrong));
    char *log = fix("a.sml", 0);
    assert_starts_with(log, "a.sml:1:14: fixed: `+` should be `^`\n");
    assert_contains(log, "a.sml:8:14: fixed: `+` should be `^`\n");
    assert_file("a.sml", buffer_text(&right));
    free(log);
    buffer_release(&wrong);
    buffer_release(&right);
}

static void what_has_no_preferred_fix_is_left_and_reported(void **state) {
    (void)state;
    scratch_write("a.sml", "val n = lenght [1]\nfun f NONE = 0\nval b : bool = (1, 2)\n");
    Run run = process_run(PRENEX("check", "--fix", "a.sml"), "");
    assert_int_equal(run.status, 1);
    assert_contains(run.output, "1 error and 1 warning");
    assert_file("a.sml", "val n = length [1]\nfun f NONE = 0\nval b : bool = (1, 2)\n");
    run_release(&run);
}

static void a_file_that_two_projects_share_is_fixed_once(void **state) {
    (void)state;
    scratch_write("one.mlb", "$(SML_LIB)/basis/basis.mlb shared.sml");
    scratch_write("two.mlb", "$(SML_LIB)/basis/basis.mlb shared.sml");
    scratch_write("shared.sml", "val n = Int.max (1, 2\n");
    char *log = fix(".", 0);
    assert_null(strstr(strstr(log, "fixed") + 1, "fixed"));
    assert_file("shared.sml", "val n = Int.max (1, 2)\n");
    free(log);
}

static void standard_input_goes_to_standard_output(void **state) {
    (void)state;
    Run run = process_run(PRENEX("check", "--fix", "-"), "val n = -1\nfun f NONE = 0\n");
    assert_int_equal(run.status, 0);
    assert_string_equal(run.output, "val n = ~1\nfun f NONE = 0\n");
    assert_contains(run.errors, "warning[inexhaustive-match]");
    run_release(&run);
}

static void a_file_keeps_its_encoding(void **state) {
    (void)state;
    scratch_write("latin.sml", "(* caf\xE9 \x80 *) val n = -1");
    scratch_write("marked.sml", "\xEF\xBB\xBFval n = -1");
    static const char WRONG[] = "\xFE\xFF\0(\0*\xD8\x3D\xDE\x00\0*\0)\0-\0\x31\0;";
    static const char RIGHT[] = "\xFE\xFF\0(\0*\xD8\x3D\xDE\x00\0*\0)\0~\0\x31\0;";
    scratch_write_bytes("wide.sml", WRONG, sizeof WRONG - 1);
    free(fix(".", 0));
    assert_file("latin.sml", "(* caf\xE9 \x80 *) val n = ~1");
    assert_file("marked.sml", "\xEF\xBB\xBFval n = ~1");
    char *wide = read_file("wide.sml");
    assert_memory_equal(wide, RIGHT, sizeof RIGHT);
    free(wide);
}

static void a_file_that_would_lose_bytes_is_left_alone(void **state) {
    (void)state;
    static const char HALF_A_PAIR[] = "\xFE\xFF\0(\0*\xD8\x3D\0*\0)\0-\0\x31\0;";
    scratch_write_bytes("a.sml", HALF_A_PAIR, sizeof HALF_A_PAIR - 1);
    char *log = fix("a.sml", 2);
    assert_contains(log, "prenex: a.sml: not fixed: ");
    char *bytes = read_file("a.sml");
    assert_memory_equal(bytes, HALF_A_PAIR, sizeof HALF_A_PAIR);
    free(bytes);
    free(log);
}

static void a_file_keeps_its_permissions_and_its_links(void **state) {
    (void)state;
    scratch_write("real.sml", "val n = -1");
    assert_int_equal(chmod("real.sml", 0750), 0);
    assert_int_equal(symlink("real.sml", "link.sml"), 0);
    free(fix("link.sml", 0));
    assert_file("real.sml", "val n = ~1");
    struct stat status;
    assert_int_equal(lstat("real.sml", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0750);
    assert_int_equal(lstat("link.sml", &status), 0);
    assert_true(S_ISLNK(status.st_mode));
}

static void a_read_only_file_is_left_alone(void **state) {
    (void)state;
    scratch_write("a.sml", "val n = -1");
    assert_int_equal(chmod("a.sml", 0444), 0);
    char *log = fix("a.sml", 2);
    assert_contains(log, "prenex: a.sml: not fixed: ");
    assert_file("a.sml", "val n = -1");
    free(log);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(json_has_checked_fixes),
        SCRATCH_TEST(sarif_has_them_too),
        SCRATCH_TEST(other_commands_lead_with_the_repair),
        SCRATCH_TEST(fixing_goes_on_until_nothing_is_preferred),
        SCRATCH_TEST(what_has_no_preferred_fix_is_left_and_reported),
        SCRATCH_TEST(a_file_that_two_projects_share_is_fixed_once),
        SCRATCH_TEST(standard_input_goes_to_standard_output),
        SCRATCH_TEST(a_file_keeps_its_encoding),
        SCRATCH_TEST(a_file_that_would_lose_bytes_is_left_alone),
        SCRATCH_TEST(a_file_keeps_its_permissions_and_its_links),
        SCRATCH_TEST(a_read_only_file_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
