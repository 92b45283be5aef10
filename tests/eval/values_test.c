/* The values of top-level bindings, as an editor shows them. */
#include "tests/eval/harness.h"

#include <string.h>

static const Setup SHOWING = {.translation.shows_values = true, .run.fuel = 100000};

static void assert_shows(const char *text, const char *expected) {
    Evaluation evaluation = evaluate(text, SHOWING);
    const Outcome *outcome = evaluation.outcome;
    assert_ending(outcome, ENDING_FINISHES);
    assert_true(outcome->value_count > 0);
    assert_string_equal(outcome->values[outcome->value_count - 1].text, expected);
    evaluation_release(&evaluation);
}

static void values_are_written_as_sml(void **state) {
    (void)state;
    assert_shows("val x = (~1, 0w255, ~1.5E~20, 3.0, #\"\\n\", \"a\\\"\\200\", ())",
                 "(~1, 0wxFF, ~1.5E~20, 3.0, #\"\\n\", \"a\\\"\\200\", ())");
    assert_shows("val x = {name = [SOME (SOME LESS), NONE], 1 = ref true, act = not}",
                 "{1 = ref true, act = fn, name = [SOME (SOME LESS), NONE]}");
    assert_shows("datatype 'a t = L | N of 'a t * 'a | R of {it : 'a list t}\n"
                 "val x = N (R {it = N (L, [1])}, 2)",
                 "N (R {it = N (L, [1])}, 2)");
    assert_shows("val x = (#[1], Array.array (2, Fail \"a\"), Div, IntInf.pow (~2, 65))",
                 "(#[1], [|Fail \"a\", Fail \"a\"|], Div, ~36893488147419103232)");
    assert_shows("structure S :> sig type t val v : t end = struct type t = int val v = 1 end\n"
                 "val x = [S.v]",
                 "[-]");
    assert_shows(
        "functor F (type t) = struct datatype d = D of t end structure A = F (type t = int)\n"
        "val x = A.D 1",
        "D 1");
}

static void cyclic_and_huge_values_are_cut_short(void **state) {
    (void)state;
    assert_shows(
        "datatype t = T of t option ref val x = let val r = ref NONE in r := SOME (T r); r end",
        "ref (SOME (T ...))");
    assert_shows("val x = IntInf.pow (10, 1000) - 1", "<about 1001 digits>");
    Evaluation evaluation =
        evaluate("datatype t = L | N of t * t\n"
                 "fun dag 0 = L | dag n = let val t = dag (n - 1) in N (t, t) end\n"
                 "val (a, b, c) = (dag 100, List.tabulate (999, real), CharVector.tabulate (999, "
                 "fn _ => #\"a\"))",
                 SHOWING);
    assert_int_equal(evaluation.outcome->value_count, 3);
    for (size_t i = 0; i < 3; i++) {
        assert_contains(evaluation.outcome->values[i].text, "...");
        assert_true(strlen(evaluation.outcome->values[i].text) < 320);
    }
    evaluation_release(&evaluation);
}

static void each_value_has_its_place_and_so_has_the_stop(void **state) {
    (void)state;
    Evaluation evaluation = evaluate(
        "val (a, b) = (1, \"two\") fun f x = x; f 3; val c = hd [] + 1 val d = 4", SHOWING);
    const Outcome *outcome = evaluation.outcome;
    assert_ending(outcome, ENDING_RAISES);
    assert_int_equal(outcome->value_count, 3);
    assert_string_equal(outcome->values[1].name, "b");
    assert_string_equal(outcome->values[1].type, "string");
    assert_text_at(outcome->values[1].location, "b");
    assert_text_at(outcome->values[1].declaration, "val (a, b) = (1, \"two\")");
    assert_string_equal(outcome->values[2].name, "it");
    assert_string_equal(outcome->values[2].text, "3");
    assert_text_at(outcome->values[2].declaration, "f 3");
    assert_text_at(outcome->running, "val c = hd [] + 1");
    evaluation_release(&evaluation);
}

static void assert_betrays(const char *binding, const char *message) {
    Buffer text = {0};
    buffer_format(&text,
                  "val cell = ref [] fun cast x = (cell := [x]; hd (!cell))\n"
                  "datatype 'a t = A | B of 'a * real datatype u = C %s",
                  binding);
    Setup setup = SHOWING;
    setup.discipline = "damas-milner";
    Evaluation evaluation = evaluate(buffer_text(&text), setup);
    assert_ending(evaluation.outcome, ENDING_WRONG);
    assert_contains(evaluation.outcome->diagnostic->message, message);
    assert_text_at(evaluation.outcome->diagnostic->location, "x");
    evaluation_release(&evaluation);
    buffer_release(&text);
}

static void a_shown_value_is_checked_against_its_type(void **state) {
    (void)state;
    assert_betrays("val x : bool = cast 1", "found `1` where `bool`");
    assert_betrays("val x : int list = [1, cast true]", "found `[1, true]` where `int list`");
    assert_betrays("val x : int option = cast [1]", "found `[1]` where `int option`");
    assert_betrays("val x : int t = cast C", "found `C` where `int t`");
    assert_betrays("val x : int t = B (cast \"a\", 1.0)", "found `B (\"a\", 1.0)` where `int t`");
    assert_betrays("val x : int t = B (1, cast 1)", "found `B (1, 1)` where `int t`");
    assert_betrays("val x : {a : int} = cast {b = 1}", "found `{b = 1}` where `{a : int}`");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_are_written_as_sml),
        cmocka_unit_test(cyclic_and_huge_values_are_cut_short),
        cmocka_unit_test(each_value_has_its_place_and_so_has_the_stop),
        cmocka_unit_test(a_shown_value_is_checked_against_its_type),
    };
    return RUN_SUITE(tests);
}
