/* What each format leaves out of a long report, and how it says so. */
#include "server/report/report.h"
#include "tests/cli/commands.h"

#include <string.h>

static size_t count_parts(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++) {
        count++;
    }
    return count;
}

/* One to a line, the warnings first. */
static void write_mistakes(const char *path, size_t warnings, size_t errors) {
    Buffer text = {0};
    for (size_t i = 0; i < warnings + errors; i++) {
        buffer_append(&text, i < warnings ? "fun f 1 = 1\n" : "val x : int = true\n");
    }
    scratch_write(path, buffer_text(&text));
    buffer_release(&text);
}

static void assert_shows(const char *const *command, int status, const char *part, size_t count,
                         const char *ending) {
    char *output = output_of(command, "", status);
    assert_int_equal(count_parts(output, part), count);
    assert_true(strlen(output) >= strlen(ending));
    assert_string_equal(output + strlen(output) - strlen(ending), ending);
    free(output);
}

static void text_counts_what_follows_the_first_hundred(void **state) {
    (void)state;
    write_mistakes("a.sml", 100, 0);
    assert_shows(PRENEX("check", "a.sml"), 0, "not shown", 0, "\n\n100 warnings\n");
    write_mistakes("a.sml", 103, 0);
    write_mistakes("b.sml", 0, 1);
    write_mistakes("c.sml", 1, 2);
    assert_shows(PRENEX("check"), 1, "]: ", 100,
                 "\n\n7 more diagnostics are not shown; `--all` shows every one.\n\n"
                 "  errors  warnings  file\n"
                 "       2         1  ./c.sml (first error on line 2)\n"
                 "       1         0  ./b.sml (error on line 1)\n"
                 "       0         3  ./a.sml\n\n"
                 "3 errors and 104 warnings (3 programs checked)\n");
    assert_shows(PRENEX("check", "--all"), 1, "]: ", 107, "104 warnings (3 programs checked)\n");
    assert_shows(PRENEX("check", "--format=json"), 1, "\"severity\"", 107, "");
    assert_shows(PRENEX("check", "--format=sarif"), 1, "\"ruleId\"", 107, "");
    assert_shows(PRENEX("check", "--format=github"), 1, ",title=", 107, "");
}

static void the_table_is_bounded_and_keeps_the_errors(void **state) {
    (void)state;
    write_mistakes("a.sml", 100, 0);
    for (char path[] = "bA.sml"; path[1] <= 'Z'; path[1]++) {
        write_mistakes(path, 2, 0);
    }
    write_mistakes("z.sml", 0, 1);
    assert_shows(PRENEX("check"), 1, "file\n       1         0  ./z.sml (error on line 1)\n", 1,
                 "       0         2  ./bR.sml\n"
                 "       0        16  in 8 other files\n\n"
                 "1 error and 152 warnings (28 programs checked)\n");
}

static void assert_relates(const ReportFormat *format, uint32_t count, size_t shown,
                           const char *note) {
    static const char TEXT[] = "x\nx\nx\nx\nx\nx\nx\nx\nx\nx\nx\nx\nx\n";
    Source source = {"a.sml", TEXT, sizeof TEXT - 1, false};
    Anchor anchor = {.source = &source};
    Arena arena = {0};
    DiagnosticList list = {0};
    Diagnostic *diagnostic =
        diagnostic_add(&list, &arena, CODE_TYPE_MISMATCH, (Location){&anchor, {0, 1}}, "wrong");
    for (uint32_t i = 1; i <= count; i++) {
        diagnostic_relate(diagnostic, (Location){&anchor, {2 * i, 2 * i + 1}}, "also here");
    }
    Page page = {0};
    Locator locator = {.root = &source};
    format->write_diagnostic(&page, &locator, diagnostic);
    assert_int_equal(count_parts(buffer_text(&page.text), "also here"), shown);
    assert_int_equal(count_parts(buffer_text(&page.text), note ? note : "note:"), note != NULL);
    locator_release(&locator);
    buffer_release(&page.text);
    arena_release(&arena);
}

static void related_places_are_limited_for_readers(void **state) {
    (void)state;
    assert_relates(&REPORT_TEXT, 5, 5, NULL);
    assert_relates(&REPORT_TEXT, 6, 5, "= note: 1 more related place is not shown\n");
    assert_relates(&REPORT_GITHUB, 10, 10, NULL);
    assert_relates(&REPORT_GITHUB, 12, 10, "%0Anote: 2 more related places are not shown\n");
    assert_relates(&REPORT_JSON, 12, 12, NULL);
    assert_relates(&REPORT_SARIF, 12, 24, "\\n[also here](12)\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(text_counts_what_follows_the_first_hundred),
        SCRATCH_TEST(the_table_is_bounded_and_keeps_the_errors),
        cmocka_unit_test(related_places_are_limited_for_readers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
