/* Traces, written here as one line a step: rule, redex and context. */
#include "tests/eval/harness.h"

#include <string.h>

typedef struct Log {
    Buffer text;
    bool is_only_control;
} Log;

static bool log_step(void *context, const TraceStep *step) {
    Log *log = context;
    assert_true(location_is_in_file(step->location));
    if (step->is_control || !log->is_only_control) {
        buffer_format(&log->text, "%s | %s | %s\n", step->rule, step->redex, step->context);
    }
    return true;
}

static void assert_trace(const char *text, bool is_only_control, const char *expected) {
    Log log = {.is_only_control = is_only_control};
    RunOptions options = {.observer = &(TraceObserver){&log, log_step}, .stresses_collector = true};
    Evaluation evaluation =
        evaluate(text, (Setup){.translation.for_tracing = true, .run = options});
    assert_ending(evaluation.outcome, ENDING_FINISHES);
    assert_string_equal(buffer_text(&log.text), expected);
    evaluation_release(&evaluation);
    buffer_release(&log.text);
}

static void the_context_shows_what_has_been_evaluated(void **state) {
    (void)state;
    assert_trace("fun fact n = if n = 0 then 1 else n * fact (n - 1) val x = 2 + fact 1", false,
                 "BETA | fact 1 | val x = 2 + [ ]\n"
                 "DELTA | 1 = 0 | val x = 2 + (if [ ] then 1 else n * fact (n - 1))\n"
                 "IF | if false then 1 else n * fact (n - 1) | val x = 2 + [ ]\n"
                 "DELTA | 1 - 1 | val x = 2 + (1 * fact [ ])\n"
                 "BETA | fact 0 | val x = 2 + (1 * [ ])\n"
                 "DELTA | 0 = 0 | val x = 2 + (1 * (if [ ] then 1 else n * fact (n - 1)))\n"
                 "IF | if true then 1 else n * fact (n - 1) | val x = 2 + (1 * [ ])\n"
                 "DELTA | 1 * 1 | val x = 2 + [ ]\n"
                 "DELTA | 2 + 1 | val x = [ ]\n"
                 "BIND | val x = 3 | [ ]\n");
}

static void bindings_cases_and_handlers_are_steps(void **state) {
    (void)state;
    assert_trace(
        "let val a = SOME (1 + 1) in case a of NONE => 0 | _ => raise Div end handle Div => 5;",
        false,
        "DELTA | 1 + 1 | (let val a = SOME [ ] in case a of NONE => 0 | _ => raise Div end) "
        "handle Div => 5\n"
        "BIND | val a = SOME 2 | (let [ ] in case a of NONE => 0 | _ => raise Div end) "
        "handle Div => 5\n"
        "CASE | case SOME 2 of NONE => 0 | _ => raise Div | [ ] handle Div => 5\n"
        "RAISE | raise Div | [ ] handle Div => 5\n"
        "HANDLE | (raise Div) handle Div => 5 | [ ]\n");
}

static void a_call_of_the_library_is_one_step(void **state) {
    (void)state;
    assert_trace("length (map (fn n => n + 1) [7]);", false,
                 "DELTA | map (fn n => n + 1) [7] | length [ ]\n"
                 "DELTA | 7 + 1 | length (<library> [ ])\n"
                 "DELTA | length [8] | [ ]\n");
}

static void control_operators_have_their_own_rules(void **state) {
    (void)state;
    assert_trace("1 + callcc (fn k => 10 + throw k (2 + 3));", true,
                 "SEIZE | callcc (fn k => 10 + throw k (2 + 3)) | 1 + [ ]\n"
                 "JUMP | throw k 5 | 1 + (10 + [ ])\n");
    assert_trace("(* prenex: syntax=control *) val p : int prompt = new_prompt ();\n"
                 "5 > (set p in 1 + (cupto p as k in 2 + k 3));",
                 true,
                 "NEW-PROMPT | new_prompt () | val p : int prompt = [ ]\n"
                 "SET | set p in 1 + (cupto p as k in 2 + k 3) | 5 > [ ]\n"
                 "CUPTO | cupto p as k in 2 + k 3 | 5 > (set <prompt 1> in 1 + [ ])\n"
                 "RESUME | k 3 | 5 > (2 + [ ])\n");
    assert_trace("open Delimited val p : int Prompt.prompt = Prompt.new_prompt ();\n"
                 "reset p (fn () => 1 + shift p (fn k => 2 * k 3));",
                 true,
                 "NEW-PROMPT | Prompt.new_prompt () | val p : int Prompt.prompt = [ ]\n"
                 "SET | reset p (fn () => 1 + shift p (fn k => 2 * k 3)) | [ ]\n"
                 "SHIFT | shift p (fn k => 2 * k 3) | set <prompt 1> in 1 + [ ]\n"
                 "RESUME | k 3 | set <prompt 1> in 2 * [ ]\n"
                 "UNSET | set <prompt 1> in 4 | set <prompt 1> in 2 * [ ]\n"
                 "UNSET | set <prompt 1> in 8 | [ ]\n");
}

static bool stop_at_the_thousandth(void *context, const TraceStep *step) {
    (void)context;
    assert_in_range(step->number, 1, 1000);
    assert_in_range(strlen(step->context), 1, 400);
    return step->number < 1000;
}

static void a_context_is_bounded_and_an_observer_can_stop(void **state) {
    (void)state;
    Setup setup = {.translation.for_tracing = true,
                   .run.observer = &(TraceObserver){NULL, stop_at_the_thousandth}};
    Evaluation evaluation = evaluate("fun f n : int = 1 + f n val x = f 0", setup);
    assert_ending(evaluation.outcome, ENDING_CANCELLED);
    evaluation_release(&evaluation);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_context_shows_what_has_been_evaluated),
        cmocka_unit_test(bindings_cases_and_handlers_are_steps),
        cmocka_unit_test(a_call_of_the_library_is_one_step),
        cmocka_unit_test(control_operators_have_their_own_rules),
        cmocka_unit_test(a_context_is_bounded_and_an_observer_can_stop),
    };
    return RUN_SUITE(tests);
}
