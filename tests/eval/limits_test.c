/* What runs in constant space, what may be large, and the limits of a sandbox. */
#include "tests/eval/harness.h"

#include <pthread.h>

enum { MEGABYTE = 1 << 20 };

static void assert_stops(const char *text, RunOptions options, DiagnosticCode code) {
    Evaluation evaluation = evaluate(text, (Setup){.run = options});
    assert_ending(evaluation.outcome, ENDING_LIMIT);
    assert_int_equal(evaluation.outcome->diagnostic->code, code);
    assert_true(location_is_in_file(evaluation.outcome->diagnostic->location));
    evaluation_release(&evaluation);
}

static void assert_loops_in_constant_space(const char *turn, int turns, size_t megabytes) {
    Buffer text = {0};
    buffer_format(&text,
                  "open Prompt structure D = Delimited val p : string prompt = new_prompt ()\n"
                  "fun loop 0 = \"done\" | loop n = %s\n"
                  "val () = print (set p (fn () => loop %d))",
                  turn, turns);
    assert_prints(buffer_text(&text), (Setup){.run.max_heap = megabytes * MEGABYTE}, "done");
    buffer_release(&text);
}

static void ten_million_turns_fit_in_16_megabytes(void **state) {
    (void)state;
    assert_loops_in_constant_space("loop (callcc (fn k => throw k (n - 1)))", 10000000, 16);
    assert_loops_in_constant_space("loop (D.shift p (fn k => k (n - 1)))", 10000000, 16);
}

static void every_operator_loops_in_constant_space(void **state) {
    (void)state;
    static const char *const TURNS[] = {
        "callcc (fn _ => loop (n - 1))",
        "D.shift p (fn _ => loop (n - 1))",
        "loop (D.control p (fn k => k (n - 1)))",
        "loop (D.C p (fn k => k (n - 1)))",
        "loop (D.callcc p (fn k => (k (n - 1); 0)))",
        "D.abort p (fn () => loop (n - 1))",
        "loop (cupto p (fn k => set p (fn () => k (n - 1))))",
        "(raise Div) handle Div => loop (n - 1)",
    };
    for (size_t i = 0; i < COUNT_OF(TURNS); i++) {
        assert_loops_in_constant_space(TURNS[i], 200000, 1);
    }
}

static void a_dead_variable_keeps_nothing_alive(void **state) {
    (void)state;
    assert_prints(
        "datatype stream = Next of stream option ref\n"
        "fun walk (0, _) = \"done\"\n"
        "  | walk (n, Next rest) = (rest := SOME (Next (ref NONE)); walk (n - 1, valOf (!rest)))\n"
        "val () = let val first = Next (ref NONE) in print (walk (500000, first)) end",
        (Setup){.run.max_heap = MEGABYTE}, "done");
}

static void recursion_may_be_a_million_deep(void **state) {
    (void)state;
    assert_prints("fun upTo 0 = [] | upTo n = n :: upTo (n - 1)\n"
                  "fun fall 0 = raise Div | fall n = 1 + fall (n - 1)\n"
                  "val () = print (Bool.toString (upTo 1000000 = upTo 1000000))\n"
                  "val () = print (Int.toString (fall 1000000 handle Div => 0))",
                  (Setup){0}, "true0");
}

/* If either cost grew with the depth, the fuel would run out. */
static void capturing_costs_nothing_for_the_frames_beneath(void **state) {
    (void)state;
    assert_prints("val p : int Prompt.prompt = Prompt.new_prompt ()\n"
                  "fun turn n = callcc (fn k => throw k n) + Prompt.set p (fn () => Prompt.cupto p "
                  "(fn k => k 1))\n"
                  "fun down 0 = 0 | down n = turn 0 + down (n - 1)\n"
                  "val () = print (Int.toString (down 100000))",
                  (Setup){.run = {.fuel = 3000000, .max_heap = (size_t)16 * MEGABYTE}}, "100000");
}

static void statistics_count_steps_and_frames(void **state) {
    (void)state;
    Evaluation evaluation = evaluate("fun down 0 = 0 | down n = 1 + down (n - 1) val x = down 1000",
                                     (Setup){.run.measures_depth = true});
    RunStatistics statistics = evaluation.outcome->statistics;
    assert_int_equal(statistics.steps, 1001);
    assert_int_equal(statistics.deepest, 1002);
    assert_in_range(statistics.peak_heap, 16000, 100000);
    evaluation_release(&evaluation);
}

static void fuel_is_exact(void **state) {
    (void)state;
    const char *text = "fun loop 0 = () | loop n = loop (n - 1) val () = loop 4999";
    assert_prints(text, (Setup){.run.fuel = 5000}, "");
    assert_stops(text, (RunOptions){.fuel = 4999}, CODE_OUT_OF_FUEL);
}

static void endless_programs_run_out_of_fuel(void **state) {
    (void)state;
    static const char *const PROGRAMS[] = {
        "val () = while true do ()",
        "fun f () : unit = f () handle _ => () val () = f ()",
        "datatype t = K of t cont val K k = callcc (fn k => K k) val () = throw k (K k)",
        ("datatype t = L | N of t * t fun dag 0 = L | dag n = let val t = dag (n - 1) in N (t, t) "
         "end "
         "val x = dag 100 = dag 100"),
        "fun square (n : IntInf.int) : unit = square (n * n) val () = square 3",
    };
    for (size_t i = 0; i < COUNT_OF(PROGRAMS); i++) {
        assert_stops(PROGRAMS[i], (RunOptions){.fuel = 200000}, CODE_OUT_OF_FUEL);
    }
}

static void hungry_programs_run_out_of_heap(void **state) {
    (void)state;
    static const char *const PROGRAMS[] = {
        "fun f n : int = 1 + f n val x = f 0",
        "fun f l : unit = f (0 :: l) val x = f [] handle _ => ()",
        "fun f s : unit = f (s ^ s) val x = f \"a\"",
        "val x = Array.array (1000000000, 0)",
        "val x = IntInf.pow (3, 1000000000)",
    };
    for (size_t i = 0; i < COUNT_OF(PROGRAMS); i++) {
        assert_stops(PROGRAMS[i], (RunOptions){.max_heap = (size_t)4 * MEGABYTE}, CODE_OUT_OF_HEAP);
    }
}

static void garbage_does_not_count_against_the_cap(void **state) {
    (void)state;
    assert_prints("fun loop 0 = () | loop n = (ignore (Array.array (300000, n)); loop (n - 1))\n"
                  "val () = loop 20",
                  (Setup){.run.max_heap = (size_t)4 * MEGABYTE}, "");
}

static void captured_output_is_bounded(void **state) {
    (void)state;
    Evaluation evaluation = evaluate("val () = while true do print \"abc\"",
                                     (Setup){.run = {.fuel = 10000, .max_output = 7}});
    assert_string_equal(buffer_text(&evaluation.outcome->output), "abcabca");
    assert_true(evaluation.outcome->is_output_cut);
    evaluation_release(&evaluation);
}

static void *run_until_cancelled(void *argument) {
    Executable *executable = compile_text("fun f () : unit = f () val () = f ()", (Setup){0});
    Outcome *outcome = executable_run(executable, &(RunOptions){.cancelled = argument});
    executable_destroy(executable);
    return outcome;
}

static void another_thread_can_cancel(void **state) {
    (void)state;
    atomic_bool cancelled = false;
    pthread_t thread;
    void *outcome;
    assert_int_equal(pthread_create(&thread, NULL, run_until_cancelled, &cancelled), 0);
    atomic_store(&cancelled, true);
    assert_int_equal(pthread_join(thread, &outcome), 0);
    assert_ending(outcome, ENDING_CANCELLED);
    outcome_destroy(outcome);
}

static void repeat(Buffer *text, const char *before, const char *after, int count) {
    for (int i = 0; i < count; i++) {
        buffer_format(text, "%s%d%s", before, i, after);
    }
}

static void long_is_not_deep(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "val list = [");
    repeat(&text, "", ", ", 200000);
    buffer_append(&text, "0] val chain = ");
    repeat(&text, "", " :: ", 50000);
    buffer_append(&text, "[] val sum = ");
    repeat(&text, "", " + ", 50000);
    buffer_append(&text, "0 fun ");
    repeat(&text, "f \"", "\" = 1 | ", 10000);
    buffer_append(&text, "f _ = 0 val () = app (fn n => print (Int.toString n ^ \" \"))\n"
                         "[length list, length chain, sum, f \"9999\", f \"\"]");
    assert_prints(buffer_text(&text), (Setup){0}, "200001 50000 1249975000 1 0 ");
    buffer_release(&text);
}

static void functors_that_multiply_meet_a_limit(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "functor F0 () = struct fun f x = x + 1 end\n");
    for (int i = 0; i < 40; i++) {
        buffer_format(&text, "functor F%d () = let structure A = F%d () in F%d () end\n", i + 1, i,
                      i);
    }
    buffer_append(&text, "structure S = F40 ()");
    assert_stops(buffer_text(&text), run_sandboxed(), CODE_LIMIT_EXCEEDED);
    buffer_release(&text);
}

static void many_matches_on_a_wide_datatype_meet_a_limit(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "datatype t = ");
    repeat(&text, "C", " | ", 10000);
    buffer_append(&text, "Last val all = [");
    repeat(&text, "fn C", " => 0 | _ => 1, ", 10000);
    buffer_append(&text, "fn _ => 2]");
    assert_stops(buffer_text(&text), run_sandboxed(), CODE_LIMIT_EXCEEDED);
    buffer_release(&text);
}

static void a_name_opened_twice_counts_once(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "structure S0 = struct val x = \"once\" end\n");
    for (int i = 0; i < 60; i++) {
        buffer_format(&text, "structure S%d = struct open S%d S%d end\n", i + 1, i, i);
    }
    buffer_append(&text, "val () = print S60.x");
    assert_prints(buffer_text(&text), (Setup){0}, "once");
    buffer_release(&text);
}

static bool exhaust_memory(void *context, bool is_error, const char *bytes, size_t length) {
    (void)context;
    (void)is_error;
    (void)bytes;
    (void)length;
    memory_exhausted();
}

static bool flush_nothing(void *context, bool is_error) {
    (void)context;
    (void)is_error;
    return true;
}

/* A sanitizer also shows here that the escape frees GMP's blocks. */
static void a_failed_allocation_ends_only_the_run(void **state) {
    (void)state;
    Console console = {.write = exhaust_memory, .flush = flush_nothing};
    Evaluation evaluation = evaluate("val big = IntInf.pow (3, 100000) val () = print \"a\"",
                                     (Setup){.run.console = &console});
    assert_ending(evaluation.outcome, ENDING_LIMIT);
    assert_int_equal(evaluation.outcome->diagnostic->code, CODE_OUT_OF_HEAP);
    assert_text_at(evaluation.outcome->diagnostic->location, "val () = print \"a\"");
    evaluation_release(&evaluation);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failed_allocation_ends_only_the_run),
        cmocka_unit_test(ten_million_turns_fit_in_16_megabytes),
        cmocka_unit_test(every_operator_loops_in_constant_space),
        cmocka_unit_test(a_dead_variable_keeps_nothing_alive),
        cmocka_unit_test(recursion_may_be_a_million_deep),
        cmocka_unit_test(capturing_costs_nothing_for_the_frames_beneath),
        cmocka_unit_test(statistics_count_steps_and_frames),
        cmocka_unit_test(fuel_is_exact),
        cmocka_unit_test(endless_programs_run_out_of_fuel),
        cmocka_unit_test(hungry_programs_run_out_of_heap),
        cmocka_unit_test(garbage_does_not_count_against_the_cap),
        cmocka_unit_test(captured_output_is_bounded),
        cmocka_unit_test(another_thread_can_cancel),
        cmocka_unit_test(long_is_not_deep),
        cmocka_unit_test(many_matches_on_a_wide_datatype_meet_a_limit),
        cmocka_unit_test(a_name_opened_twice_counts_once),
        cmocka_unit_test(functors_that_multiply_meet_a_limit),
    };
    return RUN_SUITE(tests);
}
