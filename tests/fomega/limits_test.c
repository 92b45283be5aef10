/* Very long, deep or explosive programs work, or meet a limit that is named. */
#include "tests/fomega/harness.h"
#include "tests/fomega/random.h"
#include "tests/fomega/term_generator.h"

typedef struct Repetition {
    const char *start;
    const char *before; /* `count` times. */
    const char *middle;
    const char *after; /* `count` times. */
    const char *end;
} Repetition;

static char *repeated(Repetition shape, int count) {
    Buffer text = {0};
    buffer_append(&text, shape.start);
    for (int index = 0; index < count; index++) {
        buffer_append(&text, shape.before);
    }
    buffer_append(&text, shape.middle);
    for (int index = 0; index < count; index++) {
        buffer_append(&text, shape.after);
    }
    buffer_append(&text, shape.end);
    return buffer_take(&text);
}

static const Repetition CHAINS[] = {
    {"", "0 + ", "1", "", ""},
    {"", "let x = 1 in ", "x", "", ""},
    {"", "if false then 0 else ", "1", "", ""},
    {"", "abort {Int} ", "1", "", ""},
    {"val f = ", "\\x:Int. ", "x", "", "; 1"},
    {"val f = ", "/\\a:*. ", "1", "", "; 1"},
    {"type T = ", "Int -> ", "Int", "", "; 1"},
    {"val f = /\\a:", "* => ", "*", "", ". 1; 1"},
    {"1", "", "", " match [x -> x]", ""},
    {"1 match [", "_x as ", "_", "", " -> 1]"},
};

static void count_step(void *context, const FomegaStep *step) {
    assert_true(strlen(step->redex) + strlen(step->context) < 1000);
    ++*(size_t *)context;
}

/* Whatever can be asked of a document, asked. */
static void exercise(FomegaDocument *document) {
    Buffer out = {0};
    size_t steps = 0;
    fomega_write_types(document, &out);
    fomega_hover(document, fomega_source(document)->length / 2, &(Span){0}, &out);
    size_t length = out.length;
    const Diagnostic *refusal = fomega_write_cps(document, true, &out);
    assert_true((out.length == length) == (refusal != NULL));
    FomegaRun run = fomega_run(
        document, &(FomegaRunOptions){.fuel = 50, .trace = count_step, .context = &steps});
    assert_true(steps <= run.steps && (fomega_has_errors(document) || run.outcome != FOMEGA_WRONG));
    fomega_run_release(&run);
    buffer_release(&out);
}

static void long_is_not_deep(void **state) {
    (void)state;
    for (size_t index = 0; index + 1 < COUNT_OF(CHAINS); index++) {
        char *text = repeated(CHAINS[index], 99000);
        FomegaDocument *document = accepted(text, "ml-cbv");
        assert_and_free(outcome_of(document), "1");
        exercise(document);
        fomega_destroy(document);
        free(text);
    }
}

static void many_declarations_are_no_chain(void **state) {
    (void)state;
    char *text =
        repeated((Repetition){"val one = 1; val x = 0;", "val x = x + one;", "x", "", ""}, 110000);
    FomegaDocument *document = accepted(text, NULL);
    assert_and_free(outcome_of(document), "110000");
    exercise(document);
    fomega_destroy(document);
    free(text);
}

static void assert_limit(char *text, const char *message) {
    FomegaDocument *document = analyzed(text, NULL);
    assert_int_equal(fomega_diagnostic_count(document), 1);
    assert_int_equal(fomega_diagnostic(document, 0)->code, CODE_LIMIT_EXCEEDED);
    assert_contains(fomega_diagnostic(document, 0)->message, message);
    exercise(document);
    fomega_destroy(document);
    free(text);
}

static void chains_and_brackets_have_limits(void **state) {
    (void)state;
    for (size_t index = 0; index < COUNT_OF(CHAINS); index++) {
        assert_limit(repeated(CHAINS[index], 100001), "limit of 100000 levels");
    }
    assert_limit(repeated((Repetition){"", "(", "", "", ""}, 200000), "limit of 10000");
    assert_limit(repeated((Repetition){"type T = ", "(", "", "", ""}, 200000), "limit of 10000");
}

static void declarations_and_errors_have_limits(void **state) {
    (void)state;
    assert_limit(repeated((Repetition){"", "data T;", "", "", ""}, 250001),
                 "limit of 250000 declarations");
    const char *const parts[][2] = {{"val x = y;", ""}, {"y + ", "1"}};
    for (size_t index = 0; index < COUNT_OF(parts); index++) {
        char *text = repeated((Repetition){"", parts[index][0], parts[index][1], "", ""}, 2000);
        FomegaDocument *document = analyzed(text, NULL);
        size_t limit = index ? 100 : 1000;
        assert_int_equal(fomega_diagnostic_count(document), limit + 1);
        assert_int_equal(fomega_diagnostic(document, limit)->code, CODE_LIMIT_EXCEEDED);
        fomega_destroy(document);
        free(text);
    }
}

static void shared_types_may_double_many_times(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "type A0 = Int; type B0 = Int; val x = 1;");
    for (int level = 1; level <= 60; level++) {
        buffer_format(&text, "type A%d = A%d -> A%d;", level, level - 1, level - 1);
        buffer_format(&text, "type B%d = B%d -> B%d; val x = (x, x);", level, level - 1, level - 1);
    }
    buffer_append(&text, "val f : A60 -> B60 = \\y:A60. y;");
    FomegaDocument *document = accepted(buffer_text(&text), NULL);
    exercise(document);
    fomega_destroy(document);
    buffer_release(&text);
}

static void normalising_is_bounded(void **state) {
    (void)state;
    assert_limit(repeated((Repetition){"type Twice = \\f:* => *. \\a:*. f (f a); val x : ",
                                       "Twice (", "\\a:*. a", ")", " Int = 1; val y = x; 2"},
                          40),
                 "too large to normalise");
}

static void damaged_programs_do_no_harm(void **state) {
    (void)state;
    static const char BYTES[] = " ()[]{}|,.;:\\*-\"x1\xCE";
    Random random = {1};
    size_t rejected = 0;
    for (uint64_t seed = 0; seed < 2000; seed++) {
        char *text = term_generate(seed, (TermOptions){.uses_prompts = true});
        size_t place = random_below(&random, strlen(text));
        text[place] = BYTES[random_below(&random, sizeof BYTES)];
        FomegaDocument *document = analyzed(text, NULL);
        rejected += fomega_has_errors(document);
        exercise(document);
        fomega_destroy(document);
        free(text);
    }
    assert_true(rejected > 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_is_not_deep),
        cmocka_unit_test(many_declarations_are_no_chain),
        cmocka_unit_test(chains_and_brackets_have_limits),
        cmocka_unit_test(declarations_and_errors_have_limits),
        cmocka_unit_test(shared_types_may_double_many_times),
        cmocka_unit_test(normalising_is_bounded),
        cmocka_unit_test(damaged_programs_do_no_harm),
    };
    return RUN_SUITE(tests);
}
