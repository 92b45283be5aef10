/* The four strategies, the additions to the calculus, traces, and how runs end. */
#include "tests/fomega/harness.h"

static const char COUNTEREXAMPLE[] =
    "val f = /\\t:*. callcc {t -> t} (\\k: forall u:*. (t -> t) -> u. \\x:t. k {t} (\\y:t. x));\n"
    "val first = f {Int} 1;\n";

static void the_strategies_differ_where_the_paper_says(void **state) {
    (void)state;
    /* The program, then its outcome under std-cbv, std-cbn, ml-cbv and ml-cbn. */
    static const char *const CASES[][5] = {
        {"100 + (\\x:Int. 7) (abort {Int} (0 + 1))", "1", "107", "1", "107"},
        {"(\\f: forall t:*. Int. 7) (/\\t:*. abort {Int} 1)", "7", "7", "1", "7"},
        {"val x = print \"a\"; val f = /\\t:*. print \"b\"; let _ = (x, x, f {Int}, f {Int}) in 0",
         "abb0", "0", "ab0", "0"},
        {"val x = print \"a\"; val f = /\\t:*. print \"b\"; (x, x, f {Int}, f {Int}, 0).5", "abb0",
         "aabb0", "ab0", "aabb0"},
        {"val p = new_prompt {Int}; set p in 1 + (cupto {Int} p as k in 2 + k 3)", "6", "raises",
         "6", "raises"},
        /* Neither operator evaluates its operand first. */
        {"abort {Int} (1 + 1) handle [_ -> 0]", "2", "2", "2", "2"},
        {"abort {Int} (raise {Int} Div) handle [_ -> 0]", "raises", "raises", "raises", "raises"},
        /* By name, the argument of a continuation runs after the jump. */
        {"callcc {Int} (\\k: forall u:*. Int -> u. k {Int} (raise {Int} Div) handle [_ -> 1])", "1",
         "raises", "1", "raises"},
    };
    for (size_t index = 0; index < COUNT_OF(CASES); index++) {
        for (size_t which = 0; which < strategy_count(); which++) {
            assert_and_free(outcome_of_text(CASES[index][0], strategy_at(which)->name),
                            CASES[index][which + 1]);
        }
    }
}

static void programs_give_their_answers(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"val x = 1;", ""},
        {"val x = abort {Int} 3;", "3"},
        {"1 - 2 * 3 - -4", "-1"},
        {"-4611686018427387904 + 0", "-4611686018427387904"},
        {"4611686018427387903 + 1", "raises"},
        {"4611686018427387903 * 4611686018427387903 handle [Overflow -> 0]", "0"},
        {"div (-7, 2) * 10 + mod (-7, 2)", "-39"},
        {"div (1, 0) handle [Match -> 1 | Div -> 2]", "2"},
        {"type Ans = String; join (of_byte (byte_at (\"abc\", 1)), \"\\n\\001é\")",
         "\"b\\n\\001é\""},
        {"type Ans = Int -> Int; \\x:Int. x", "<function>"},
        {"type Ans = (b : Ref Int, a : Bool); (b = ref {Int} 1, a = \"a\" == \"a\")",
         "(b = ref 1, a = true)"},
        {"type Ans = (Bool, Bool, Bool); data T = A | B (Int, T); val r = ref {Int} 1;"
         "(equal {T} (B (1, A), B (1, A)), equal {T} (B (1, A), A), equal {Ref Int} (r, ref {Int} "
         "1))",
         "(true, false, false)"},
        {"if equal {String -> Int} (size, size) then 1 else 2 handle [Domain -> 3]", "raises"},
        {"(a = 1, b = (2, \"s\")) match [(b = (_, \"t\")) -> 0 | all as (b = (n, _)) -> all.a + n]",
         "3"},
        {"val r = ref {Int} 1; val _ = assign {Int} (r, 5); r match [ref n -> n + deref {Int} r]",
         "10"},
        {"1 match [0 -> 0]", "raises"},
        {"val rec even : Int -> Bool = \\n:Int. if n == 0 then true else odd (n - 1),"
         "  odd : Int -> Bool = \\n:Int. if n == 0 then false else even (n - 1);"
         "if even 10 then 1 else 0",
         "1"},
        /* A continuation keeps the fields that were finished when it was captured. */
        {"val again = ref {Int -> Int} (\\n:Int. n);"
         "val t = (print \"a\", callcc {Int} (\\k: forall u:*. Int -> u."
         "  let _ = assign {Int -> Int} (again, k {Int}) in 0), print \"b\");"
         "if t.2 < 2 then deref {Int -> Int} again (t.2 + 1) else t.2",
         "abbb2"},
        /* cupto removes its mark, and keeps the other prompt's. */
        {"val p = new_prompt {Int}; val q = new_prompt {Int};"
         "set p in 1 + set q in 10 + (cupto {Int} p as k in k (k 100)) + 0",
         "122"},
        {"val p = new_prompt {Int};"
         "set p in 1000 + set p in (cupto {Int} p as _ in 10 + cupto {Int} p as _ in 5) + 1",
         "5"},
        {"const n : Int; if true then 1 else n", "1"},
        {"const n : Int; n", "limit"},
    };
    for (size_t index = 0; index < COUNT_OF(CASES); index++) {
        assert_and_free(outcome_of_text(CASES[index][0], NULL), CASES[index][1]);
    }
}

static char *diagnostic_of_run(const char *text, const char *strategy, FomegaRunOptions options) {
    FomegaDocument *document = analyzed(text, strategy);
    FomegaRun run = fomega_run(document, &options);
    Buffer out = {0};
    assert_non_null(run.diagnostic);
    append_diagnostic(run.diagnostic, &out);
    fomega_run_release(&run);
    fomega_destroy(document);
    return buffer_take(&out);
}

static void going_wrong_shows_the_value_the_promise_and_the_culprit(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_format(&text, "type Ans = Bool; %s f {Bool} true", COUNTEREXAMPLE);
    char *report = diagnostic_of_run(buffer_text(&text), "ml-cbv", (FomegaRunOptions){0});
    assert_starts_with(report, "goes-wrong [f {Bool} true] this has the value `1`, which its type "
                               "rules out\npromised: `Ans`\nsee [/\\t:*. callcc");
    free(report);
    buffer_release(&text);
}

static void a_program_with_errors_goes_wrong_without_harm(void **state) {
    (void)state;
    static const char *const PROGRAMS[] = {
        "1 2",
        "1 {Int}",
        "true + 1",
        "1 == true",
        "(1, 2).3",
        "if 1 then 2 else 3",
        "set 1 in 2",
        "missing",
        "1 +",
        "true",
        "deref {Int} 1",
        "join (1, 2)",
        "raise {Int} 1",
        "Div 1",
        "1 match [Div -> 1]",
        "1 match [ref x -> 1]",
        "callcc {Int} 1",
        "callcc {Int} size",
        "equal {Int} (1, true)",
        "val rec x : Int = x; x",
    };
    for (size_t index = 0; index < COUNT_OF(PROGRAMS); index++) {
        char *report = diagnostic_of_run(PROGRAMS[index], NULL, (FomegaRunOptions){0});
        assert_starts_with(report, "goes-wrong");
        free(report);
    }
}

static void fuel_counts_reductions(void **state) {
    (void)state;
    assert_and_free(diagnostic_of_run("1 + 2 + 3 + 4", NULL, (FomegaRunOptions){.fuel = 2}),
                    "out-of-fuel [1 + 2 + 3 + 4] the run is out of fuel after 2 steps\n");
    FomegaDocument *document = accepted("1 + 2 + 3 + 4", NULL);
    FomegaRun run = fomega_run(document, &(FomegaRunOptions){.fuel = 3});
    assert_string_equal(run.answer, "10");
    assert_int_equal(run.steps, 3);
    assert_int_equal(run.deepest_continuation, 3);
    fomega_run_release(&run);
    fomega_destroy(document);
}

static void the_heap_cap_covers_frames_strings_and_output(void **state) {
    (void)state;
    static const char *const PROGRAMS[] = {
        "val rec f : Int -> Int = \\n:Int. 1 + f n; f 0",
        "val rec f : String -> Int = \\s:String. f (join (s, s)); f \"a\"",
        "val rec f : Unit -> Int = \\_:Unit. f (print \"0123456789\"); f ()",
    };
    for (size_t index = 0; index < COUNT_OF(PROGRAMS); index++) {
        char *report =
            diagnostic_of_run(PROGRAMS[index], NULL, (FomegaRunOptions){.max_heap = 1 << 20});
        assert_contains(report, "] the run needs more than its heap limit of 1 MB");
        free(report);
    }
}

static void loops_run_in_constant_space(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"val rec f : forall a:*. Int -> a = /\\a:*. \\n:Int. f {a} (n + 1); f {Int} 0", "ml-cbv"},
        {"val x = 1 + 1; val rec f : Int -> Int -> Int = \\m:Int. \\n:Int. f x n; f 0 0",
         "std-cbn"},
        {"val rec f : Int -> Int = \\n:Int. callcc {Int} (\\k: forall u:*. Int -> u. f n); f 0",
         "std-cbv"},
        {"val p = new_prompt {Int};"
         "val rec f : Int -> Int = \\n:Int. set p in 1 + cupto {Int} p as k in f n; f 0",
         "std-cbv"},
    };
    for (size_t index = 0; index < COUNT_OF(CASES); index++) {
        char *report = diagnostic_of_run(CASES[index][0], CASES[index][1],
                                         (FomegaRunOptions){.fuel = 200000, .max_heap = 4096});
        assert_starts_with(report, "out-of-fuel");
        free(report);
    }
}

static void cancel(void *context, const char *bytes, size_t length) {
    (void)bytes;
    atomic_store((atomic_bool *)context, length > 0);
}

static void cancelling_stops_the_run_before_its_next_step(void **state) {
    (void)state;
    atomic_bool cancelled = false;
    FomegaDocument *document =
        accepted("val rec f : Unit -> Int = \\_:Unit. f (); f (print \"now\")", NULL);
    FomegaRun run = fomega_run(
        document,
        &(FomegaRunOptions){.cancelled = &cancelled, .print = cancel, .context = &cancelled});
    assert_int_equal(run.outcome, FOMEGA_CANCELLED);
    assert_int_equal(run.steps, 2);
    fomega_run_release(&run);
    fomega_destroy(document);
}

static char *values_of(const char *text, const char *strategy) {
    FomegaDocument *document = accepted(text, strategy);
    FomegaRun run = fomega_run(document, &(FomegaRunOptions){0});
    Buffer values = {0};
    for (size_t index = 0; index < fomega_site_count(document); index++) {
        buffer_format(&values, "%s%s; ", index == run.last_site ? "*" : "",
                      run.values[index] ? run.values[index] : "-");
    }
    fomega_run_release(&run);
    fomega_destroy(document);
    return buffer_take(&values);
}

static void each_site_reports_its_value(void **state) {
    (void)state;
    static const char TEXT[] = "data Box (a:*) = Box a; val a = 1 + 1; val b = Box {Int} a;"
                               "val id = /\\u:*. \\x:u. x; id {Int} a";
    assert_and_free(values_of(TEXT, "std-cbv"), "2; Box 2; <function>; *2; ");
    assert_and_free(values_of(TEXT, "std-cbn"), "2; -; <function>; *2; ");
    assert_and_free(values_of("val a = 1; val b = div (a, 0); b", NULL), "1; *-; -; ");
}

static void note_step(void *context, const FomegaStep *step) {
    buffer_format(context, "%d %s: %s in %s\n", (int)step->number, step->rule, step->redex,
                  step->context);
}

static char *trace_of(const char *text, const char *strategy, bool only_control) {
    Buffer trace = {0};
    FomegaDocument *document = accepted(text, strategy);
    FomegaRun run = fomega_run(
        document,
        &(FomegaRunOptions){.trace = note_step, .context = &trace, .only_control = only_control});
    fomega_run_release(&run);
    fomega_destroy(document);
    return buffer_take(&trace);
}

static void a_trace_gives_rule_redex_and_context(void **state) {
    (void)state;
    static const char TEXT[] = "1 + (/\\a:*. (\\f:a -> a. f) (\\x:a. x)) {Int} 2";
    assert_and_free(trace_of(TEXT, "std-cbv", false),
                    "1 type-beta: (/\\a:*. (\\f:a -> a. f) (\\x:a. x)) {Int} in 1 + [] 2\n"
                    "2 beta: (\\f:Int -> Int. f) (\\x:Int. x) in 1 + [] 2\n"
                    "3 beta: (\\x:Int. x) 2 in 1 + []\n"
                    "4 operator: 1 + 2 in []\n");
    assert_and_free(trace_of(TEXT, "ml-cbv", false),
                    "1 beta: (\\f:a -> a. f) (\\x:a. x) in 1 + (/\\a:*. []) {Int} 2\n"
                    "2 type-beta: (/\\a:*. \\x:a. x) {Int} in 1 + [] 2\n"
                    "3 beta: (\\x:Int. x) 2 in 1 + []\n"
                    "4 operator: 1 + 2 in []\n");
    assert_and_free(
        trace_of("val p = new_prompt {Int}; set p in 1 + (cupto {Int} p as k in 2 + k 3)", NULL,
                 true),
        "1 new-prompt: new_prompt {Int} in let p = [] in …\n"
        "3 set: set <prompt 1> in 1 + (cupto {Int} p as k in 2 + k 3) in []\n"
        "4 cupto: cupto {Int} <prompt 1> as k in 2 + k 3 in set <prompt 1> in 1 + []\n"
        "5 resume: (\\x:Int. 1 + x) 3 in 2 + []\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_strategies_differ_where_the_paper_says),
        cmocka_unit_test(programs_give_their_answers),
        cmocka_unit_test(going_wrong_shows_the_value_the_promise_and_the_culprit),
        cmocka_unit_test(a_program_with_errors_goes_wrong_without_harm),
        cmocka_unit_test(fuel_counts_reductions),
        cmocka_unit_test(the_heap_cap_covers_frames_strings_and_output),
        cmocka_unit_test(loops_run_in_constant_space),
        cmocka_unit_test(cancelling_stops_the_run_before_its_next_step),
        cmocka_unit_test(each_site_reports_its_value),
        cmocka_unit_test(a_trace_gives_rule_redex_and_context),
    };
    return RUN_SUITE(tests);
}
