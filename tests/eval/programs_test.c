/* Whole programs, each of which ends in a comment that says what it prints. */
#include "tests/eval/harness.h"

#include <string.h>

static void check_program(const char *text, Setup setup) {
    static const char HEADING[] = "(* Prints:\n";
    const char *start = strstr(text, HEADING);
    assert_non_null(start);
    start += strlen(HEADING);
    char *expected = memory_copy_text(start, strlen(start) - strlen("*)\n"));
    assert_prints(text, setup, expected);
    free(expected);
}

static bool count_step(void *context, const TraceStep *step) {
    uint64_t *count = context;
    assert_int_equal(step->number, ++*count);
    assert_contains(step->context, "[ ]");
    return true;
}

static void check_in_every_mode(const char *path, const char *text) {
    print_message("%s\n", path);
    uint64_t steps = 0;
    check_program(text, (Setup){0});
    check_program(text, (Setup){.run.stresses_collector = true});
    check_program(text, (Setup){.run.measures_depth = true, .translation.shows_values = true});
    check_program(text, (Setup){.translation.for_tracing = true,
                                .run.observer = &(TraceObserver){&steps, count_step}});
    assert_true(steps > 0);
}

static void the_language(void **state) {
    (void)state;
    visit_repository_files("tests/eval/programs/*.sml", check_in_every_mode);
}

static void the_examples(void **state) {
    (void)state;
    visit_repository_files("docs/examples/control/*.sml", check_in_every_mode);
}

static Ending run_many_turns(const char *path) {
    char *text = read_repository_file(path);
    const char *const command_line[] = {path, "300000", NULL};
    Evaluation evaluation =
        evaluate(text, (Setup){.run = {.max_heap = 2 << 20, .command_line = command_line}});
    Ending ending = evaluation.outcome->ending;
    evaluation_release(&evaluation);
    free(text);
    return ending;
}

static void only_the_traditional_encodings_leak(void **state) {
    (void)state;
    assert_int_equal(run_many_turns("docs/examples/control/callcc-on-c-traditional.sml"),
                     ENDING_LIMIT);
    assert_int_equal(run_many_turns("docs/examples/control/callcc-on-c-thunked.sml"),
                     ENDING_FINISHES);
    assert_int_equal(run_many_turns("docs/examples/control/shift-on-callcc-traditional.sml"),
                     ENDING_LIMIT);
    assert_int_equal(run_many_turns("docs/examples/control/shift-on-callcc-thunked.sml"),
                     ENDING_FINISHES);
}

static void delayed_bindings_run_at_each_use(void **state) {
    (void)state;
    const char *text = "val top = (print \"t\"; fn x => x)\n"
                       "val () = let val poly = (print \"p\"; fn x => x)\n"
                       "             val mono = (print \"m\"; 1)\n"
                       "         in print (Int.toString (poly mono + poly (top mono))) end";
    assert_prints(text, (Setup){.discipline = "damas-milner"}, "tpm2");
    assert_prints(text, (Setup){.discipline = "by-name"}, "tpmpm2");
    assert_prints(text, (Setup){.discipline = "fomega"}, "mppt2");
}

static void letcc_has_three_typings(void **state) {
    (void)state;
    assert_prints("(* prenex: syntax=control *) val () = print (letcc k in \"a\" ^ throw k \"b\")",
                  (Setup){0}, "b");
    assert_prints("(* prenex: syntax=control continuations=void *)\n"
                  "val () = print (letcc k in \"a\" ^ Void.ignore (k \"c\"))",
                  (Setup){0}, "c");
    assert_prints("(* prenex: syntax=control continuations=polymorphic *)\n"
                  "val () = print (letcc k in if k \"d\" then k \"e\" else \"f\")",
                  (Setup){0}, "d");
}

static void an_earlier_phrase_may_not_end_again(void **state) {
    (void)state;
    Evaluation evaluation = evaluate("val saved : int cont option ref = ref NONE;\n"
                                     "val n = callcc (fn k => (saved := SOME k; 2))\n"
                                     "val () = print (Int.toString n);\n"
                                     "val b : bool = throw (valOf (!saved)) 3;",
                                     (Setup){0});
    const Outcome *outcome = evaluation.outcome;
    assert_ending(outcome, ENDING_STALE);
    assert_string_equal(buffer_text(&outcome->output), "23");
    assert_text_at(outcome->diagnostic->location, "val b : bool = throw (valOf (!saved)) 3");
    assert_text_at(outcome->diagnostic->related->location, "val () = print (Int.toString n)");
    evaluation_release(&evaluation);
}

static void an_earlier_phrase_may_be_visited(void **state) {
    (void)state;
    assert_prints("val saved : string cont option cont option ref = ref NONE;\n"
                  "val () = case callcc (fn k => (saved := SOME k; NONE)) of\n"
                  "           NONE => () | SOME back => throw back \"back\";\n"
                  "val () = print (callcc (fn back => throw (valOf (!saved)) (SOME back)));",
                  (Setup){0}, "back");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_language),
        cmocka_unit_test(the_examples),
        cmocka_unit_test(only_the_traditional_encodings_leak),
        cmocka_unit_test(delayed_bindings_run_at_each_use),
        cmocka_unit_test(letcc_has_three_typings),
        cmocka_unit_test(an_earlier_phrase_may_not_end_again),
        cmocka_unit_test(an_earlier_phrase_may_be_visited),
    };
    return RUN_SUITE(tests);
}
