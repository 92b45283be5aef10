/* Analysing again must do little, and give what a first analysis gives. */
#include "tests/fomega/harness.h"
#include "tests/fomega/random.h"

static void assert_rechecks(FomegaDocument *document, const char *text, size_t count) {
    reanalyze(document, text);
    assert_int_equal(fomega_checked_count(document), count);
}

static void only_what_an_edit_affects_is_checked(void **state) {
    (void)state;
    FomegaDocument *document =
        accepted("type T = Int; val a : T = 1; val b = a; val c = 3; c", NULL);
    assert_int_equal(fomega_checked_count(document), 5);
    assert_rechecks(document, "-- Moved.\ntype T = Int;\nval a : T = 1; val b = a; val c = 3; c\n",
                    0);
    assert_rechecks(document, "type T = Int; val a : T = 1 + 1; val b = a; val c = 3; c", 1);
    assert_rechecks(document, "type T = Int; val a : T = 1 + ; val b = a; val c = 3; c", 1);
    assert_rechecks(document, "type T = Int; val a = true; val b = a; val c = 3; c", 2);
    assert_rechecks(document, "type T = Int; val a = true; val a = 1; val b = a; val c = 3; c", 2);
    assert_rechecks(document, "type T = Int; val a = true; val a = 1; val b = a; val c = 3; c + 1",
                    1);
    fomega_destroy(document);
}

static void a_cancelled_analysis_is_empty_and_loses_nothing(void **state) {
    (void)state;
    static const char TEXT[] = "val a = 1; val b = a; missing";
    FomegaDocument *document = analyzed(TEXT, NULL);
    atomic_bool cancelled = true;
    assert_false(
        fomega_analyze(document, TEXT, strlen(TEXT), &(FomegaOptions){.cancelled = &cancelled}));
    assert_int_equal(fomega_diagnostic_count(document) + fomega_site_count(document), 0);
    assert_rechecks(document, TEXT, 1);
    assert_int_equal(fomega_diagnostic_count(document), 1);
    fomega_destroy(document);
}

/* Everything that can be asked of a document. */
static char *portrait(FomegaDocument *document) {
    Buffer text = {0};
    char *parts[] = {diagnostics_text(document), outcome_of(document)};
    for (size_t index = 0; index < COUNT_OF(parts); index++) {
        buffer_append(&text, parts[index]);
        free(parts[index]);
    }
    fomega_write_types(document, &text);
    fomega_write_cps(document, true, &text);
    for (size_t offset = 0; offset <= fomega_source(document)->length; offset += 2) {
        Span hovered = {0};
        Span defined = {0};
        fomega_hover(document, offset, &hovered, &text);
        fomega_definition(document, offset, &defined);
        buffer_format(&text, " %u-%u %u-%u\n", hovered.start, hovered.end, defined.start,
                      defined.end);
    }
    return buffer_take(&text);
}

static void any_edits_give_what_a_first_analysis_does(void **state) {
    (void)state;
    static const char *const LINES[] = {
        "type Ans = Bool;",
        "type T = Int;",
        "type T = Bool;",
        "type F = \\a:*. a -> T;",
        "data T = A | B Int;",
        "exception A : Exn;",
        "val A = 1;",
        "val x = 1;",
        "val  x = 2 + 3;",
        "val x = true;",
        "val x = (a = \\y:T. y, b = x);",
        "val x : T = x;",
        "val y = x;",
        "val y = \\z:F Int. (z, x);",
        "val f = /\\a:*. \\z:a. y;",
        "val f = /\\b:*. \\z:b. y;",
        "val g = f {T};",
        "val g = \\z:Int. abort {T} z;",
        "val h = \\z:T. z match [A -> A];",
        "val rec g : T -> T = \\z:T. g z;",
        "val _ = print \"a\";",
        "",
        "",
    };
    Random random = {1};
    const char *lines[8] = {"", "", "", "", "", "", "", ""};
    FomegaDocument *edited = analyzed("", NULL);
    size_t saved = 0;
    for (int round = 0; round < 2000; round++) {
        size_t place = random_below(&random, COUNT_OF(lines));
        lines[place] = LINES[random_below(&random, COUNT_OF(LINES))];
        Buffer text = {0};
        for (size_t index = 0; index < COUNT_OF(lines); index++) {
            buffer_format(&text, "%s\n", lines[index]);
        }
        buffer_append(&text, "x");
        if (random_one_in(&random, 4)) {
            text.bytes[random_below(&random, text.length)] = " ;(x"[round % 4];
        }
        FomegaDocument *fresh = analyzed(buffer_text(&text), NULL);
        reanalyze(edited, buffer_text(&text));
        saved += fomega_checked_count(fresh) - fomega_checked_count(edited);
        char *expected = portrait(fresh);
        assert_and_free(portrait(edited), expected);
        free(expected);
        fomega_destroy(fresh);
        buffer_release(&text);
    }
    assert_true(saved > 2000);
    fomega_destroy(edited);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_what_an_edit_affects_is_checked),
        cmocka_unit_test(a_cancelled_analysis_is_empty_and_loses_nothing),
        cmocka_unit_test(any_edits_give_what_a_first_analysis_does),
    };
    return RUN_SUITE(tests);
}
