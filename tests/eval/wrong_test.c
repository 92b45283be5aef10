/* Runs that end badly say what happened, and where in the user's program. */
#include "tests/eval/harness.h"

typedef struct Case {
    const char *program;
    const char *place;
    const char *message;
} Case;

static void check_cases(const Case *cases, size_t count, Setup setup, Ending ending) {
    for (size_t i = 0; i < 2 * count; i++) {
        const Case *one = &cases[i / 2];
        setup.run.stresses_collector = setup.run.measures_depth = i % 2;
        Evaluation evaluation = evaluate(one->program, setup);
        assert_ending(evaluation.outcome, ending);
        assert_contains(evaluation.outcome->diagnostic->message, one->message);
        assert_text_at(evaluation.outcome->diagnostic->location, one->place);
        evaluation_release(&evaluation);
    }
}

/* Under damas-milner this turns any value into any type. */
#define WITH_CAST(text)                                                                            \
    "val cell = ref [] fun cast x = (cell := [x]; hd (!cell))\n"                                   \
    "datatype t = A | B of int * int datatype u = C | D | E\n" text

static void each_kind_is_told_from_the_others(void **state) {
    (void)state;
    static const Case CASES[] = {
        {WITH_CAST("val x = cast true + 1"), "cast true + 1", "found `true` where `int`"},
        {WITH_CAST("val x = 2.0 * cast 2"), "2.0 * cast 2", "found `2` where `real`"},
        {WITH_CAST("val x = cast 1 + 0w1"), "cast 1 + 0w1", "found `1` where `word`"},
        {WITH_CAST("val x = cast #\"a\" < 1"), "cast #\"a\" < 1", "found `#\"a\"` where `int`"},
        {WITH_CAST("val x = cast () = 1"), "cast () = 1", "found `()` where `int`"},
        {WITH_CAST("val x = if cast 0 then 1 else 2"), "cast 0", "found `0` where `bool`"},
        {WITH_CAST("val x = if cast A then 1 else 2"), "cast A", "found `A` where `bool`"},
        {WITH_CAST("val x : int = cast \"f\" 1"), "cast \"f\" 1",
         "found `\"f\"` where `int -> int`"},
        {WITH_CAST("val x : int = !(cast [1])"), "!(cast [1])", "found `[1]` where `int ref`"},
        {WITH_CAST("val x = case cast C of A => 1 | B _ => 2"), "A", "found `C` where `t`"},
        {WITH_CAST("val x = case cast (B (1, 2)) of C => 1 | D => 2 | E => 3"), "C",
         "found `B (1, 2)` where `u`"},
        {WITH_CAST("val (a : int, b : int) = cast (1, 2, 3)"), "(a : int, b : int)",
         "found `(1, 2, 3)` where `int * int`"},
        {WITH_CAST("val x = #a (cast {b = 1} : {a : int})"), "#a (cast {b = 1} : {a : int})",
         "found `{b = 1}` where `{a : int}`"},
        {WITH_CAST("val x = B (cast 1)"), "B (cast 1)", "found `1` where a tuple of 2"},
        {WITH_CAST("val () = cast 1.5"), "()", "found `1.5` where `unit`"},
        {WITH_CAST("val x : int = raise cast (ref 1)"), "raise cast (ref 1)",
         "found `ref 1` where `exn`"},
        {WITH_CAST("val x : int = throw (cast not) 1"), "throw (cast not) 1",
         "found `fn` where a continuation"},
        {WITH_CAST("val x = Prompt.set (cast 1) ignore"), "Prompt.set (cast 1) ignore",
         "found `1` where a prompt"},
        {WITH_CAST("val x = cast [A] = [C]"), "cast [A] = [C]", "found `A` and `C`"},
        {WITH_CAST("fun f x = print x val () = f (cast 1)"), "print x", "found `1` where `string`"},
        {WITH_CAST("val x = 1 + length (cast (SOME 1))"), "length (cast (SOME 1))",
         "found `SOME 1`"},
    };
    check_cases(CASES, COUNT_OF(CASES), (Setup){.discipline = "damas-milner"}, ENDING_WRONG);
}

static void programs_with_errors_run_as_far_as_they_can(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"val x = 1 + nowhere", "nowhere", "`nowhere` is not declared"},
        {"val x = List.nothing []", "List.nothing", "`List.nothing` is not declared"},
        {"structure S = F ()", "F ()", "`F` is not declared"},
        {"open Nowhere", "open Nowhere", "`Nowhere` is not declared"},
        {"val x = Primitive.array_sub", "Primitive.array_sub", "is not declared"},
        {"val x = case 1 of Odd y => y", "Odd y", "`Odd` is not declared"},
        {"val x = case NONE of SOME => 1", "SOME", "not well formed"},
        {"functor F (X : sig exception E end) = struct val () = (raise Div) handle X.E => () end\n"
         "structure A = F (val E = 1)",
         "X.E", "`E` is not a constructor"},
        {"val x = 1 + _", "_", "it reached a hole"},
        {"val rec x = 1", "1", "not well formed"},
        {"val x = 99999999999999999999", "99999999999999999999", "does not fit"},
        {"val x = not = not", "not = not", "found `fn` and `fn`"},
        {"val x = (fn x => x x) 1", "x x", "found `1`"},
        {"structure S : sig val x : int end = struct end val y = S.x", "S.x",
         "`S.x` is not declared"},
    };
    check_cases(CASES, COUNT_OF(CASES), (Setup){.may_have_errors = true}, ENDING_WRONG);
    assert_prints("val () = print (if true then \"fine\" else 1 2 nowhere)",
                  (Setup){.may_have_errors = true}, "fine");
}

static void an_uncaught_exception_is_placed_where_it_was_raised(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"fun f () = raise Fail \"no\" val x : int = f () handle Div => 0", "raise Fail \"no\"",
         "uncaught exception `Fail \"no\"`"},
        {"fun f l = hd l val x : int = f []", "hd l", "`Empty`"},
        {"val x = map (fn n => 1 div n) [0]", "1 div n", "`Div`"},
        {"val x = (fn 1 => 2) 3", "fn 1 => 2", "`Match`"},
        {"val SOME x = Int.fromString \"\"", "val SOME x = Int.fromString \"\"", "`Bind`"},
        {"val () = Prompt.cupto (Prompt.new_prompt ()) (fn k => k ())",
         "Prompt.cupto (Prompt.new_prompt ()) (fn k => k ())", "`Uncaught_prompt`"},
    };
    check_cases(CASES, COUNT_OF(CASES), (Setup){0}, ENDING_RAISES);
}

static void a_part_of_the_library_with_only_types_is_named(void **state) {
    (void)state;
    static const Case CASES[] = {
        {"val f = _import \"sin\" : real -> real;", "_import",
         "cannot call functions written in C"},
        {"val x = Posix.ProcEnv.getpid ()", "Posix.ProcEnv.getpid",
         "`Posix.ProcEnv.getpid` is not implemented"},
        {"fun getpid () = 1 open Posix.ProcEnv val x = getpid ()", "getpid",
         "`getpid` is not implemented"},
    };
    check_cases(CASES, COUNT_OF(CASES), (Setup){0}, ENDING_UNSUPPORTED);
    assert_prints("fun unused () = Posix.ProcEnv.getpid () val () = print \"fine\"", (Setup){0},
                  "fine");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_is_told_from_the_others),
        cmocka_unit_test(programs_with_errors_run_as_far_as_they_can),
        cmocka_unit_test(an_uncaught_exception_is_placed_where_it_was_raised),
        cmocka_unit_test(a_part_of_the_library_with_only_types_is_named),
    };
    return RUN_SUITE(tests);
}
