#include "tests/cli/commands.h"
#include "typing/support/buffer.h"
#include "typing/support/limits.h"

#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char GOOD[] = "val x = 1\n";
static const char BAD[] = "val x = missing\n";
static const char INEXHAUSTIVE[] = "fun first (x :: _) = x\n";
/* The value restriction rejects this, and the older disciplines accept it. */
static const char EXPANSIVE[] = "val n = let val id = (fn x => x) (fn y => y) in id true; id 1 end";

/* The caller owns the list. */
static json_t *diagnostics_of(const char *path, int status) {
    json_t *report = json_of(PRENEX("check", "--format", "json", "--", path), "", status);
    json_t *list = json_incref(json_object_get(report, "diagnostics"));
    assert_true(json_is_array(list));
    json_decref(report);
    return list;
}

static void a_clean_program_prints_nothing(void **state) {
    (void)state;
    scratch_write("good.sml", GOOD);
    scratch_write("empty.sml", "");
    assert_run(PRENEX("check", "good.sml", "empty.sml"), "", 0, "");
    assert_run(PRENEX("check", "--format=json", "good.sml"), "", 0, "{\"diagnostics\":[]}\n");
}

static void an_error_is_shown_in_place_and_counted(void **state) {
    (void)state;
    assert_run(PRENEX("check", "-"), BAD, 1, "<stdin>:1:9: error[unbound-value]: ");
    assert_run(PRENEX("check", "-"), BAD, 1, "1 | val x = missing\n  |         ^^^^^^^\n");
    assert_run(PRENEX("check", "-"), BAD, 1, "\n\n1 error\n");
}

static void warnings_fail_only_when_denied(void **state) {
    (void)state;
    assert_run(PRENEX("check", "-"), INEXHAUSTIVE, 0, "warning[inexhaustive-match]");
    assert_run(PRENEX("check", "-", "--deny-warnings"), INEXHAUSTIVE, 1, "\n1 warning\n");
}

static void json_counts_code_points_from_one(void **state) {
    (void)state;
    scratch_write("-a b.sml", "\r\n(* é😀 *) val x = missing");
    json_t *list = diagnostics_of("-a b.sml", 1);
    assert_int_equal(json_array_size(list), 1);
    json_t *diagnostic = json_array_get(list, 0);
    assert_contains(string_at(diagnostic, "message"), "missing");
    json_object_del(diagnostic, "message");
    assert_json(
        diagnostic, "",
        "{'file': '-a b.sml', 'severity': 'error', 'code': 'unbound-value', 'related': [], "
        "'fixes': [],"
        " 'range': {'start': {'line': 2, 'column': 18}, 'end': {'line': 2, 'column': 25}}}");
    json_decref(list);
}

static void json_has_related_places(void **state) {
    (void)state;
    scratch_write("a.sml", "val x : int =\n  true\n");
    json_t *list = diagnostics_of("a.sml", 1);
    const json_t *related = json_array_get(json_object_get(json_array_get(list, 0), "related"), 0);
    assert_json(related, "file", "'a.sml'");
    assert_json(related, "range.start.line", "1");
    assert_true(*string_at(related, "message"));
    json_decref(list);
}

static void json_is_valid_whatever_the_bytes(void **state) {
    (void)state;
    scratch_write("caf\xE9\n.sml", "\xEF\xBB\xBFval x = \xFF\x01");
    json_t *list = diagnostics_of("caf\xE9\n.sml", 1);
    assert_json(json_array_get(list, 0), "file", "'caf\\uFFFD\\n.sml'");
    json_decref(list);
}

static void files_in_other_encodings_read_alike(void **state) {
    (void)state;
    static const char UTF16[] = "\xFF\xFE(\0*\0\xE9\0*\0)\0z\0;\0";
    scratch_write_bytes("16.sml", UTF16, sizeof UTF16 - 1);
    scratch_write("1252.sml", "(*\xE9*)z;");
    scratch_write("mark.sml", "\xEF\xBB\xBF(*é*)z;");
    assert_run(PRENEX("check", "16.sml"), "", 1, "1 | (*é*)z;\n  |      ^\n");
    assert_run(PRENEX("check", "1252.sml"), "", 1, "1 | (*é*)z;\n  |      ^\n");
    assert_run(PRENEX("check", "mark.sml"), "", 1, "1 | (*é*)z;\n  |      ^\n");
}

static void an_oversized_file_names_the_limit(void **state) {
    (void)state;
    scratch_write("huge.sml", GOOD);
    assert_int_equal(truncate("huge.sml", (off_t)LIMIT_FILE_SIZE + 1), 0);
    assert_run(PRENEX("check", "huge.sml"), "", 1, "error[limit-exceeded]");
}

static void directories_are_walked_in_order_without_loops(void **state) {
    (void)state;
    static const char *const FOUND[] = {"src/B.fun", "src/a/z.sig", "src/b.sml", "src/link.sml"};
    for (size_t i = 3; i--;) {
        scratch_write(FOUND[i], BAD);
    }
    scratch_write("src/notes.txt", BAD);
    scratch_write("src/.hidden/c.sml", BAD);
    scratch_write("outside.sml", BAD);
    assert_int_equal(symlink("../outside.sml", "src/link.sml"), 0);
    assert_int_equal(symlink("b.sml", "src/same.sml"), 0);
    assert_int_equal(symlink("..", "src/a/loop"), 0);
    assert_int_equal(mkfifo("src/pipe.sml", S_IRWXU), 0);
    json_t *list = diagnostics_of("src/", 1);
    assert_int_equal(json_array_size(list), COUNT_OF(FOUND));
    for (size_t i = 0; i < COUNT_OF(FOUND); i++) {
        assert_string_equal(string_at(json_array_get(list, i), "file"), FOUND[i]);
    }
    json_decref(list);
}

static void paths_are_independent_programs(void **state) {
    (void)state;
    scratch_write("a.sml", "val missing = 1\n");
    scratch_write("b.sml", BAD);
    assert_run(PRENEX("check", "a.sml", "b.sml"), "", 1, "1 error (2 programs checked)\n");
}

static void an_unreadable_path_does_not_stop_the_others(void **state) {
    (void)state;
    Run run = process_run(PRENEX("check", "nowhere.sml", "-"), BAD);
    assert_int_equal(run.status, 2);
    assert_string_equal(run.errors, "prenex: nowhere.sml: No such file or directory\n");
    assert_contains(run.output, "error[unbound-value]");
    run_release(&run);
}

static void the_flag_beats_the_pragma(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_format(&text, "(* prenex: discipline=tofte *)\n%s", EXPANSIVE);
    assert_run(PRENEX("check", "-"), EXPANSIVE, 1, "error[");
    assert_run(PRENEX("check", "--discipline", "tofte", "-"), EXPANSIVE, 0, "");
    assert_run(PRENEX("check", "-"), buffer_text(&text), 0, "");
    assert_run(PRENEX("check", "--discipline=value-restriction", "-"), buffer_text(&text), 1,
               "error[");
    buffer_release(&text);
}

static void types_go_to_output_and_diagnostics_to_errors(void **state) {
    (void)state;
    assert_run(PRENEX("types", "-"), "fun id x = x", 0, "val id : 'a -> 'a\n");
    Run run = process_run(PRENEX("types", "-"), "val x = 1\nval _ = missing");
    assert_int_equal(run.status, 1);
    assert_string_equal(run.output, "val x : int\n");
    assert_starts_with(run.errors, "<stdin>:2:9: error[unbound-value]");
    run_release(&run);
}

static void a_directory_with_no_program_is_a_failure(void **state) {
    (void)state;
    scratch_write("notes.txt", GOOD);
    assert_trouble(PRENEX("check", "."), "holds no .sml");
}

static void output_that_cannot_be_written_is_a_failure(void **state) {
    (void)state;
    scratch_write("good.sml", GOOD);
    int read_only = open("good.sml", O_RDONLY);
    pid_t process = process_start(PRENEX("types", "good.sml"), read_only, read_only, read_only);
    assert_int_equal(process_wait(process), 2);
    close(read_only);
}

static bool is_coloured_on_a_terminal(const char *terminal_type, const char *no_colour) {
    setenv("TERM", terminal_type, true);
    setenv("NO_COLOR", no_colour, true);
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_int_equal(grantpt(master) | unlockpt(master), 0);
    int terminal = open(ptsname(master), O_RDWR | O_NOCTTY);
    pid_t process = process_start(PRENEX("check", "bad.sml"), terminal, terminal, terminal);
    close(terminal);
    char *output = process_read_all(master);
    assert_int_equal(process_wait(process), 1);
    close(master);
    assert_contains(output, "unbound-value");
    bool is_coloured = strchr(output, '\033') != NULL;
    free(output);
    return is_coloured;
}

static void colour_is_for_willing_terminals(void **state) {
    (void)state;
    scratch_write("bad.sml", BAD);
    assert_false(is_coloured_on_a_terminal("dumb", ""));
    assert_false(is_coloured_on_a_terminal("xterm", "1"));
    assert_true(is_coloured_on_a_terminal("xterm", ""));
    assert_run(PRENEX("check", "bad.sml"), "", 1, "bad.sml:1:9: error[unbound-value]: ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_clean_program_prints_nothing),
        SCRATCH_TEST(an_error_is_shown_in_place_and_counted),
        SCRATCH_TEST(warnings_fail_only_when_denied),
        SCRATCH_TEST(json_counts_code_points_from_one),
        SCRATCH_TEST(json_has_related_places),
        SCRATCH_TEST(json_is_valid_whatever_the_bytes),
        SCRATCH_TEST(files_in_other_encodings_read_alike),
        SCRATCH_TEST(an_oversized_file_names_the_limit),
        SCRATCH_TEST(directories_are_walked_in_order_without_loops),
        SCRATCH_TEST(paths_are_independent_programs),
        SCRATCH_TEST(an_unreadable_path_does_not_stop_the_others),
        SCRATCH_TEST(the_flag_beats_the_pragma),
        SCRATCH_TEST(types_go_to_output_and_diagnostics_to_errors),
        SCRATCH_TEST(a_directory_with_no_program_is_a_failure),
        SCRATCH_TEST(output_that_cannot_be_written_is_a_failure),
        SCRATCH_TEST(colour_is_for_willing_terminals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
