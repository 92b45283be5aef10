/* Messages, fixes and descriptions of large things are cut short, and say so. */
#include "tests/typing/harness.h"

#include <string.h>

static Workbench *check_repeated(const char *start, const char *piece, size_t count,
                                 const char *end) {
    Buffer text = {0};
    buffer_append(&text, start);
    repeat(&text, piece, count);
    buffer_append(&text, end);
    Workbench *bench = workbench_check(buffer_text(&text), (AnalysisOptions){.for_queries = true});
    buffer_release(&text);
    return bench;
}

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++) {
        count++;
    }
    return count;
}

static const Diagnostic *last_diagnostic(const Workbench *bench) {
    return document_diagnostic(bench->document, document_diagnostic_count(bench->document) - 1);
}

/* Takes over `bench`. */
static void assert_hover_is_cut(Workbench *bench, size_t offset, size_t lines) {
    Hover hover;
    assert_true(document_hover(bench->document, document_source(bench->document), offset, &hover));
    assert_int_equal(occurrences(hover.code, "\n") + 1, lines);
    assert_int_equal(occurrences(hover.code, "..."), 1);
    hover_release(&hover);
    workbench_destroy(bench);
}

static void a_hover_shows_only_so_many_members(void **state) {
    (void)state;
    assert_hover_is_cut(check_repeated("datatype t = C0", " | C$", 100, ""), 9, 62);
    assert_hover_is_cut(check_repeated("structure S = struct", " val x$ = 0", 100, " end"), 10, 63);
}

static void a_deep_structure_is_described_only_so_far_in(void **state) {
    (void)state;
    Workbench *bench = check_repeated("structure S0 = struct val x = 1 end",
                                      " structure S$ = struct structure I = S@ end", 40, "");
    Buffer types = {0};
    document_write_types(bench->document, &types);
    assert_int_equal(occurrences(buffer_text(&types), "val x"), 32);
    buffer_release(&types);
    workbench_destroy(bench);
}

static void a_type_has_only_its_innermost_qualifiers(void **state) {
    (void)state;
    Buffer text = {0};
    repeat(&text, "structure S$ = struct ", 40);
    buffer_append(&text, "datatype t = T val x = T ");
    for (int i = 40; i > 0; i--) {
        buffer_format(&text, "end val x = S%d.x ", i);
    }
    Workbench *bench = check_repeated(buffer_text(&text), "", 0, "val n : int = x");
    buffer_truncate(&text, 0);
    diagnostic_write_text(last_diagnostic(bench), &text);
    assert_contains(buffer_text(&text), "`S9.S10.");
    buffer_release(&text);
    workbench_destroy(bench);
}

static void a_fix_adds_only_so_many_members(void **state) {
    (void)state;
    Workbench *bench = check_repeated("structure S : sig structure I : sig", " val x$ : int", 2100,
                                      " end val y : int end = struct end");
    const char *added = last_diagnostic(bench)->fixes->edits->text;
    assert_int_equal(occurrences(added, "val x"), 1999);
    assert_int_equal(occurrences(added, "val y"), 0);
    assert_int_equal(occurrences(added, "end"), 1);
    workbench_destroy(bench);
}

static void a_fix_adds_only_so_many_cases(void **state) {
    (void)state;
    Workbench *bench = check_repeated("datatype t = C0", " | C$", 100, " fun f C0 = 0");
    const char *added = last_diagnostic(bench)->fixes->edits->text;
    assert_int_equal(occurrences(added, "| f C"), 63);
    assert_int_equal(occurrences(added, "| f _"), 1);
    workbench_destroy(bench);
}

static void a_long_missing_case_is_abridged(void **state) {
    (void)state;
    Workbench *bench = check_repeated("fun f (true", ", true", 500, ") = 0");
    assert_contains(last_diagnostic(bench)->message, ", ...)");
    assert_in_range(strlen(last_diagnostic(bench)->message), 400, 450);
    assert_string_equal(last_diagnostic(bench)->fixes->edits->text,
                        "\n  | f _ = raise Fail \"TODO\"");
    workbench_destroy(bench);

    Buffer text = {0};
    for (size_t length = 1; length < 150; length++) {
        buffer_append(&text, " | f [_");
        repeat(&text, ", _", length - 1);
        buffer_append(&text, "] = 0");
    }
    bench = check_repeated("fun f [] = 0", buffer_text(&text), 1, "");
    assert_in_range(strlen(last_diagnostic(bench)->message), 400, 450);
    assert_int_equal(occurrences(last_diagnostic(bench)->message, "..."), 1);
    buffer_release(&text);
    workbench_destroy(bench);
}

static void assert_suggests(const char *mistake, size_t count, const char *end, bool expected) {
    Workbench *bench = check_repeated(
        "datatype t = Green | Red val r = {field = 1} val quantity = 1", mistake, count, end);
    assert_int_equal(last_diagnostic(bench)->fixes != NULL, expected);
    workbench_destroy(bench);
}

static void spellings_are_sought_only_for_the_first_mistakes(void **state) {
    (void)state;
    assert_suggests(" val _ = 1 + true", 198, " val _ = quantiy", true);
    assert_suggests(" val _ = 1 + true", 199, " val _ = quantiy", false);
    assert_suggests(" val _ = 1 + true", 198, " val _ = #feild r", true);
    assert_suggests(" val _ = 1 + true", 199, " val _ = #feild r", false);
    assert_suggests(" val _ = 1 handle Overflwo => 1", 200, "", true);
    Workbench *bench = check_repeated("", " val _ = 1 handle Overflwo => 1", 201, "");
    assert_int_equal(document_diagnostic_count(bench->document), 200);
    workbench_destroy(bench);
}

static void a_misspelt_constructor_is_sought_only_among_the_first_constructors(void **state) {
    (void)state;
    for (size_t count = 255; count <= 256; count++) {
        Workbench *bench =
            check_repeated("datatype t = ", "N$ | ", count, "Green val f = fn (Gren : t) => 1");
        assert_int_equal(document_diagnostic_count(bench->document), count == 255);
        workbench_destroy(bench);
    }
}

static void a_missing_character_is_written_as_sml(void **state) {
    (void)state;
    static const struct {
        int code;
        const char *written;
    } CASES[] = {{' ', "`#\" \"`"}, {31, "`#\"\\031\"`"}, {'`', "`#\"`\"`"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Buffer text = {0};
        for (int code = 0; code < 256; code++) {
            if (code != CASES[i].code) {
                buffer_format(&text, "%s#\"\\%03d\" => 0", text.length ? " | " : "val f = fn ",
                              code);
            }
        }
        Workbench *bench = check_repeated(buffer_text(&text), "", 0, "");
        assert_contains(last_diagnostic(bench)->message, CASES[i].written);
        buffer_release(&text);
        workbench_destroy(bench);
    }
}

static void a_huge_type_is_abridged(void **state) {
    (void)state;
    Workbench *bench =
        check_repeated("val x0 = {only = 0}", " val x$ = (x@, {left = x@, right = [x@]})", 40, "");
    Buffer types = {0};
    document_write_types(bench->document, &types);
    const char *last = strstr(buffer_text(&types), "val x40");
    assert_contains(last,
                    "{only : int}, right : {...} list}) list}) list}) list}, ...}) * ...) * ...)");
    buffer_release(&types);
    workbench_destroy(bench);
}

static void what_a_compiler_adds_is_not_listed(void **state) {
    (void)state;
    Workbench *bench =
        check_repeated("structure S = struct open List val n = foldMapl end", "", 0, "");
    Buffer types = {0};
    document_write_types(bench->document, &types);
    assert_contains(buffer_text(&types), "val n :");
    assert_null(strstr(buffer_text(&types), "foldMapl"));
    buffer_release(&types);
    workbench_destroy(bench);
}

static void assert_type_ends(const char *start, const char *piece, size_t count, const char *end,
                             const char *expected) {
    Workbench *bench = check_repeated(start, piece, count, end);
    Buffer types = {0};
    document_write_types(bench->document, &types);
    assert_string_equal(types.bytes + types.length - strlen(expected), expected);
    buffer_release(&types);
    workbench_destroy(bench);
}

static void a_wide_or_long_type_is_abridged(void **state) {
    (void)state;
    assert_type_ends("val x = (0", ", $", 3000, ")", "int * int * ...\n");
    assert_type_ends("fun f (_ : int", " * int", 3000, ") = 0", "int * ... -> int\n");
    assert_type_ends("fun f ()", " ()", 3000, " = 0", "unit -> unit -> ...\n");
    assert_type_ends("fun f x0 = let", " val x$ = (x@, x@)", 60, " in x60 end", ") * ...\n");
}

static void huge_types_are_compared_only_so_far(void **state) {
    (void)state;
    Workbench *bench =
        check_repeated("val x0 = 0 val y0 = 0", " val x$ = (x@, x@) val y$ = (y@, y@)", 60,
                       " val a = (x60, 1) val b = (y60, \"\") val both = [a, b]");
    assert_int_equal(last_diagnostic(bench)->code, CODE_TYPE_MISMATCH);
    workbench_destroy(bench);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hover_shows_only_so_many_members),
        cmocka_unit_test(a_deep_structure_is_described_only_so_far_in),
        cmocka_unit_test(a_type_has_only_its_innermost_qualifiers),
        cmocka_unit_test(a_fix_adds_only_so_many_members),
        cmocka_unit_test(a_fix_adds_only_so_many_cases),
        cmocka_unit_test(a_long_missing_case_is_abridged),
        cmocka_unit_test(spellings_are_sought_only_for_the_first_mistakes),
        cmocka_unit_test(a_misspelt_constructor_is_sought_only_among_the_first_constructors),
        cmocka_unit_test(a_missing_character_is_written_as_sml),
        cmocka_unit_test(a_huge_type_is_abridged),
        cmocka_unit_test(what_a_compiler_adds_is_not_listed),
        cmocka_unit_test(a_wide_or_long_type_is_abridged),
        cmocka_unit_test(huge_types_are_compared_only_so_far),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
