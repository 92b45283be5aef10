/* What the search says and offers, and what it holds back. */
#include "tests/repair/mending.h"
#include "tests/support/assertions.h"
#include "typing/analysis/repair/repair.h"

#include <string.h>

/* Each diagnostic with its notes, then its related places and its fixes. The caller frees it. */
static char *report_of(const Document *document) {
    Buffer text = {0};
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *each = document_diagnostic(document, i);
        buffer_format(&text, "%s at `%s`: ", diagnostic_code_name(each->code),
                      location_quote(each->location, each->arena));
        diagnostic_write_text(each, &text);
        for (const Related *related = each->related; related; related = related->next) {
            buffer_format(&text, "\nat `%s`: %s", location_quote(related->location, each->arena),
                          related->message);
        }
        for (const Fix *fix = each->fixes; fix; fix = fix->next) {
            buffer_format(&text, "\n%s: %s",
                          fix->is_preferred ? "preferred"
                          : fix->is_checked ? "offered"
                                            : "unchecked",
                          fix->title);
        }
        buffer_append_byte(&text, '\n');
    }
    return buffer_take(&text);
}

static char *report_on(const char *program) {
    Workbench *bench = check_and_repair(program);
    char *report = report_of(bench->document);
    workbench_destroy(bench);
    return report;
}

static void assert_report(const char *program, const char *expected) {
    char *report = report_on(program);
    assert_string_equal(report, expected);
    free(report);
}

static void assert_reports(const char *program, const char *part) {
    char *report = report_on(program);
    assert_contains(report, part);
    free(report);
}

static void assert_has_no_fix(const char *program) {
    Workbench *bench = check_and_repair(program);
    assert_true(count_messages(bench->document));
    if (first_fix(bench->document)) {
        fail_msg("`%s` was offered for %s", first_fix(bench->document)->title, program);
    }
    workbench_destroy(bench);
}

static void assert_prefers_no_fix(const char *program) {
    char *report = report_on(program);
    assert_true(*report);
    if (strstr(report, "preferred")) {
        fail_msg("%s\n%s", program, report);
    }
    free(report);
}

static void assert_mends(const char *program, const char *expected) {
    Workbench *bench = check_and_repair(program);
    assert_non_null(first_fix(bench->document));
    char *mended = apply_fix(program, first_fix(bench->document));
    assert_string_equal(mended, expected);
    free(mended);
    workbench_destroy(bench);
}

static void a_winner_leads_and_the_error_becomes_its_reason(void **state) {
    (void)state;
    assert_report("val r = ref 0\nval n = r + 1",
                  "type-mismatch at `r`: `r` needs `!` before it\n"
                  "fix: `val n = !r + 1`\n"
                  "because: expected a number, found `int ref` in the left operand of `+`\n"
                  "preferred: Apply `!` to `r`\n");
    assert_report("type colour = Red | Green\nfun f Red = 1 | f Green = 2",
                  "syntax-error at `type`: `type` should be `datatype`\n"
                  "fix: `datatype colour = Red | Green`\n"
                  "at `|`: as it stands: expected a declaration, found `|`\n"
                  "preferred: Change to `datatype`\n");
}

static void equal_repairs_are_offered_but_none_is_preferred(void **state) {
    (void)state;
    assert_report(
        "infix 5 << infixr 5 >>\nfun a << b = a + b fun a >> b = a - b\nval n = 1 << 2 >> 3",
        "mixed-associativity at `>>`: `<<` and `>>` have the same precedence but associate in "
        "opposite directions\n"
        "perhaps: `val n = (1 << 2) >> 3`\n"
        "or: `val n = 1 << (2 >> 3)`\n"
        "offered: Put `1 << 2` in parentheses\n"
        "offered: Put `2 >> 3` in parentheses\n");
}

static void without_a_repair_both_types_are_traced(void **state) {
    (void)state;
    const char *program = "fun shout text = text ^ \"!\"\n"
                          "fun check n = let val m = n in m > 0 end\n"
                          "val () = print (shout (check 1 orelse false, check 2))\n"
                          "val s = shout (fn () => 1)";
    assert_reports(program, "at `text`: this decides what `shout` expects");
    assert_reports("fun pair n = let val m = n in (m, m) end\nval n = 1 + pair 2",
                   "at `(m, m)`: the result of `pair` gets its type here");
    assert_reports("fun f x = (Char.isDigit x; null x)", "at `x`: `x` gets its type here");
}

static void errors_with_one_cause_become_one_even_without_a_repair(void **state) {
    (void)state;
    char *report = report_on("fun limit () = (1, 2)\nval a = limit () + 1\nval b = limit () * 2");
    assert_contains(report, "at `limit ()`: for the same reason: expected a number");
    assert_null(strstr(report + 1, "type-mismatch"));
    free(report);
}

static void each_of_several_mistakes_gets_its_own_fix(void **state) {
    (void)state;
    char *report =
        report_on("val a = lenght [1]\nfun f x = if x then 1 esle 2\nval c = \"a\" + \"b\"");
    assert_contains(report, "preferred: Change to `length`");
    assert_contains(report, "preferred: Change to `else`");
    assert_contains(report, "preferred: Change to `^`");
    free(report);
}

static void no_fix_makes_a_function_endless(void **state) {
    (void)state;
    assert_has_no_fix("fun step1 n = 1 + step2 n");
    assert_has_no_fix("fun walk n = if n > 0 then wakl n else 0");
    assert_mends("fun walk n = if n > 0 then wakl (n - 1) else 0",
                 "fun walk n = if n > 0 then walk (n - 1) else 0");
}

static void no_fix_is_a_wild_guess(void **state) {
    (void)state;
    assert_has_no_fix("val x : int = true");
    assert_has_no_fix("val x : int = (1, 2)");
    assert_has_no_fix("datatype a = A datatype b = B fun f A = 1 val n = f B");
    assert_has_no_fix("datatype t = A | A");
    assert_has_no_fix("val escape = \"a\\q\"\nval other = \"b\\q\"");
    assert_has_no_fix("fun loop x = loop");
    assert_has_no_fix("val hgControl = 1 val svnControl = true val n = svnControl + 1");
    assert_has_no_fix("val n = 1 +");
}

static void a_fix_that_would_add_an_error_is_not_offered(void **state) {
    (void)state;
    assert_has_no_fix("val n = lenght true");
    assert_reports("val n = lenght true", "hint: did you mean `length`?");
    assert_has_no_fix("fun f x = if x then 1 esle (true, 2)");
}

static void a_habit_is_named_even_if_its_fix_does_not_hold(void **state) {
    (void)state;
    assert_has_no_fix("fun f () = 1 == (fn x => x)");
    assert_reports("fun f () = 1 == (fn x => x)", "hint: `==` is from C; Standard ML writes `=`");
}

static void the_value_restriction_is_explained_and_not_mended_by_types(void **state) {
    (void)state;
    char *report = report_on("val r = ref []\nval () = r := [1]\nval () = r := [2.0]");
    assert_contains(report, "why: `r` can have only one type");
    assert_null(strstr(report, "preferred"));
    assert_true(strstr(report, "why:") < strstr(report, "fomega accepts"));
    free(report);
}

static void drafted_fixes_are_checked_too(void **state) {
    (void)state;
    assert_reports("fun f NONE = 0", "offered: Add the missing cases");
    /* The new clause would raise something else. */
    assert_has_no_fix("datatype result = Fail\nfun f NONE = 0");
}

static void edits_follow_the_layout(void **state) {
    (void)state;
    assert_mends("fun f x =\r\n  let\r\n    val y = x\r\n  in\r\n    y\r\nval z = 1\r\n",
                 "fun f x =\r\n  let\r\n    val y = x\r\n  in\r\n    y\r\n  end\r\nval z = 1\r\n");
    assert_mends("fun f [] = 0\n    f (_ :: t) = f t", "fun f [] = 0\n  | f (_ :: t) = f t");
    assert_mends("fun add a b = a + b\nval n = add(1, 2 * 3) + 1",
                 "fun add a b = a + b\nval n = add 1 (2 * 3) + 1");
    assert_mends("fun f x =\r  let\r    val y = x\r  in\r    y\rval z = 1",
                 "fun f x =\r  let\r    val y = x\r  in\r    y\r  end\rval z = 1");
    assert_mends("val p = {name: \"Al\"}", "val p = {name = \"Al\"}");
    assert_mends("val b = true&&false", "val b = true andalso false");
    assert_mends("val n =\n  let val m = 1\n  in m\n  end\n  end\n",
                 "val n =\n  let val m = 1\n  in m\n  end\n");
}

static void a_long_line_is_shown_around_its_edit(void **state) {
    (void)state;
    Buffer program = {0};
    buffer_append(&program, "val s = ");
    repeat(&program, "\"é\" ^ ", 40);
    buffer_append(&program, "str #\"a\" ^ #\"b\"");
    char *report = report_on(buffer_text(&program));
    assert_contains(report, "fix: `...");
    assert_contains(report, "str #\"a\" ^ \"b\"`\n");
    free(report);
    buffer_release(&program);
}

static void the_mistake_may_be_in_another_file(void **state) {
    (void)state;
    Workbench *bench = workbench_create("all.mlb");
    workbench_write(bench, "all.mlb", "$(SML_LIB)/basis/basis.mlb first.sml second.sml");
    workbench_write(bench, "first.sml", "fun isA c = c = \"a\"");
    workbench_write(bench, "second.sml", "val n = length (List.filter isA (explode \"banana\"))");
    workbench_refresh(bench, (AnalysisOptions){0});
    document_repair(bench->document, false, NULL);
    assert_int_equal(document_diagnostic_count(bench->document), 1);
    const Diagnostic *error = document_diagnostic(bench->document, 0);
    assert_string_equal(location_source(error->location)->path, "first.sml");
    assert_string_equal(location_source(error->related->location)->path, "second.sml");
    assert_string_equal(location_source(error->location)->text, "fun isA c = c = \"a\"");
    assert_true(document_has_errors(bench->document));

    /* The search has left nothing behind. */
    workbench_write(bench, "first.sml", "fun isA c = c = #\"a\"");
    workbench_refresh(bench, (AnalysisOptions){0});
    assert_int_equal(document_diagnostic_count(bench->document), 0);
    workbench_destroy(bench);
}

static void only_the_first_errors_are_searched_and_always_alike(void **state) {
    (void)state;
    Buffer program = {0};
    repeat(&program, "val n$ = \"a\" + \"b\"\n", 9);
    Workbench *bench = check_and_repair(buffer_text(&program));
    for (size_t i = 0; i < 9; i++) {
        assert_int_equal(document_diagnostic(bench->document, i)->fixes != NULL, i < 6);
    }
    char *first = report_of(bench->document);
    assert_report(buffer_text(&program), first);
    free(first);
    workbench_destroy(bench);
    buffer_release(&program);
}

static void a_cancelled_search_keeps_the_plain_diagnostics(void **state) {
    (void)state;
    Workbench *bench = workbench_check("val s = \"a\" + \"b\"", (AnalysisOptions){0});
    atomic_bool cancelled = true;
    document_repair(bench->document, true, &cancelled);
    char *report = report_of(bench->document);
    assert_starts_with(report, "type-mismatch at `\"a\"`: expected a number");
    free(report);
    workbench_destroy(bench);
}

static void only_a_program_with_something_to_try_invites_a_search(void **state) {
    (void)state;
    static const struct {
        const char *program;
        bool invites;
    } CASES[] = {{"val n = 1", false},
                 {"fun f NONE = 0", false},
                 {"val n = _", false},
                 {"val n = 1 + true", true},
                 {"fun f 0 = 1\nfun f n = n", true}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Workbench *bench = workbench_check(CASES[i].program, (AnalysisOptions){0});
        assert_int_equal(document_invites_repair(bench->document), CASES[i].invites);
        workbench_destroy(bench);
    }
}

static void a_guess_at_the_meaning_is_never_preferred(void **state) {
    (void)state;
    assert_prefers_no_fix(
        "fun evens [] = 0\n  | evens (x :: xs) = if x mod 2 = 0 then x :: evens xs else evens xs");
    assert_prefers_no_fix("fun find [] = ~1\n  | find (x :: _) = SOME (x + 1)");
    assert_prefers_no_fix("val test1 = 1\nval ok = test1 = test2");
    assert_prefers_no_fix("val zip = \"007\"\nval next = zip + 1");
    assert_prefers_no_fix("fun f x = x + 1\nval y = f 1 2");
    assert_prefers_no_fix("val y = let val n = 1 in length [n] 0 end");
    assert_has_no_fix("fun cube (x : int) : int = x ^ 3");
    assert_prefers_no_fix("fun cube x = x ^ 3");
    assert_has_no_fix("fun second xs = TODO\nval n = second");
}

static void unfinished_code_is_not_completed(void **state) {
    (void)state;
    assert_has_no_fix("fun area r =\n\nfun perimeter r = 2.0 * r");
    assert_has_no_fix("fun f x = let val y = x +\n  in y end");
    assert_has_no_fix("fun sum [] = 0\n  | sum (x :: xs) =");
    assert_has_no_fix("fun f x\nval y = 1");
    assert_has_no_fix("val b = true andalso");
    assert_has_no_fix("fun f [] = 0\n  |\n\nval y = 1");
    assert_has_no_fix("val y = 1\nstructure");
    assert_has_no_fix("datatype t = T\nfun f (env : t) : t = ()");
}

static void a_habit_without_a_fix_gets_advice(void **state) {
    (void)state;
    assert_reports("fun cube x = x ^ 3", "hint: `^` joins strings; for a power");
    assert_reports("val c = ref 0\nval () = c += 1", "hint: `+=` is from C");
    assert_reports("val n = 2 ** 3", "no operator for powers");
    char *report = report_on("datatype pair = P of 'a * 'b");
    assert_null(strstr(report, "Python"));
    free(report);
}

static void slips_in_two_declarations_stay_two_messages(void **state) {
    (void)state;
    Workbench *bench = check_and_repair("val a = True\nval b = 1\nval c = 1 == 2");
    assert_int_equal(count_messages(bench->document), 2);
    workbench_destroy(bench);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_winner_leads_and_the_error_becomes_its_reason),
        cmocka_unit_test(equal_repairs_are_offered_but_none_is_preferred),
        cmocka_unit_test(without_a_repair_both_types_are_traced),
        cmocka_unit_test(errors_with_one_cause_become_one_even_without_a_repair),
        cmocka_unit_test(each_of_several_mistakes_gets_its_own_fix),
        cmocka_unit_test(no_fix_makes_a_function_endless),
        cmocka_unit_test(no_fix_is_a_wild_guess),
        cmocka_unit_test(a_fix_that_would_add_an_error_is_not_offered),
        cmocka_unit_test(a_habit_is_named_even_if_its_fix_does_not_hold),
        cmocka_unit_test(the_value_restriction_is_explained_and_not_mended_by_types),
        cmocka_unit_test(drafted_fixes_are_checked_too),
        cmocka_unit_test(edits_follow_the_layout),
        cmocka_unit_test(a_long_line_is_shown_around_its_edit),
        cmocka_unit_test(the_mistake_may_be_in_another_file),
        cmocka_unit_test(only_the_first_errors_are_searched_and_always_alike),
        cmocka_unit_test(a_cancelled_search_keeps_the_plain_diagnostics),
        cmocka_unit_test(only_a_program_with_something_to_try_invites_a_search),
        cmocka_unit_test(a_guess_at_the_meaning_is_never_preferred),
        cmocka_unit_test(unfinished_code_is_not_completed),
        cmocka_unit_test(a_habit_without_a_fix_gets_advice),
        cmocka_unit_test(slips_in_two_declarations_stay_two_messages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
