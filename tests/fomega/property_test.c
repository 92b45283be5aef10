/* The paper's theorems, tried on generated programs. */
#include "tests/fomega/harness.h"
#include "tests/fomega/term_generator.h"
#include "typing/fomega/document.h"

enum { PROGRAMS = 400, PROGRAMS_WITHOUT_TRACES = 3000 };

typedef struct Preservation {
    const char *strategy;
    const char *answer;
    size_t steps;
    size_t jumps;
} Preservation;

/* The context and the redex make up the whole program as it now stands. */
static void check_state(void *context, const FomegaStep *step) {
    Preservation *preservation = context;
    const char *hole = strstr(step->context, "[]");
    assert_non_null(hole);
    Buffer program = {0};
    buffer_format(&program, "%s%.*s(%s)%s", TERM_PRELUDE, (int)(hole - step->context),
                  step->context, step->redex, hole + 2);
    assert_and_free(outcome_of_text(buffer_text(&program), preservation->strategy),
                    preservation->answer);
    buffer_release(&program);
    preservation->steps++;
    preservation->jumps += !strcmp(step->rule, "throw");
}

static void check_preservation(const char *strategy, TermOptions options) {
    Preservation preservation = {.strategy = strategy};
    for (uint64_t seed = 0; seed < PROGRAMS; seed++) {
        char *program = term_generate(seed, options);
        FomegaDocument *document = accepted(program, strategy);
        char *answer = outcome_of(document);
        preservation.answer = answer;
        FomegaRun run = fomega_run(
            document,
            &(FomegaRunOptions){.trace = check_state, .context = &preservation, .in_full = true});
        assert_int_equal(run.outcome, FOMEGA_FINISHES);
        assert_string_equal(run.answer, answer);
        fomega_run_release(&run);
        fomega_destroy(document);
        free(answer);
        free(program);
    }
    print_message("%s: %zu steps, %zu of them throws\n", strategy, preservation.steps,
                  preservation.jumps);
    assert_true(preservation.steps > 10 * (size_t)PROGRAMS && preservation.jumps > PROGRAMS / 20);
}

/* Theorems 3.3, 3.7 and 3.13. */
static void each_step_keeps_the_type_and_the_answer(void **state) {
    (void)state;
    check_preservation("std-cbv", (TermOptions){0});
    check_preservation("std-cbn", (TermOptions){0});
    check_preservation("ml-cbv", (TermOptions){.restricts_to_values = true});
}

/* Section 4.3, and for quasi-CPS form section 5.3. Literals and operators on values count as
 * values, and `let x = W in N` as (\x. N) W. No clause admits a control operator. */

static bool is_cps_term(const FwTerm *term, bool is_quasi);

static bool is_cps_value(const FwTerm *term, bool is_quasi) {
    switch (term->form) {
    case FW_TERM_LITERAL:
    case FW_TERM_VARIABLE:
        return true;
    case FW_TERM_OPERATION:
        return is_cps_value(term->operand, is_quasi) && is_cps_value(term->argument, is_quasi);
    case FW_TERM_LAMBDA:
        return is_cps_term(term->body, is_quasi);
    case FW_TERM_GENERALIZE:
        return is_cps_value(term->body, is_quasi);
    case FW_TERM_INSTANTIATE:
        return is_quasi && is_cps_value(term->operand, is_quasi);
    default:
        return false;
    }
}

static bool is_cps_term(const FwTerm *term, bool is_quasi) {
    switch (term->form) {
    case FW_TERM_APPLY:
        return is_cps_term(term->operand, is_quasi) && is_cps_value(term->argument, is_quasi);
    case FW_TERM_INSTANTIATE:
        return is_cps_term(term->operand, is_quasi);
    case FW_TERM_LET:
        return is_cps_value(term->declaration->definitions->term, is_quasi) &&
               is_cps_term(term->body, is_quasi);
    case FW_TERM_IF:
        return is_cps_value(term->operand, is_quasi) && is_cps_term(term->body, is_quasi) &&
               is_cps_term(term->alternative, is_quasi);
    default:
        return is_cps_value(term, is_quasi);
    }
}

/* The output gives each `val` its translated type, so checking it checks theorems 5.4, 5.5, 5.12
 * and 5.16. */
static void check_conversion(FomegaDocument *source, bool optimize) {
    bool is_quasi = strategy_is_unsound(fomega_strategy(source));
    Buffer output = {0};
    assert_null(fomega_write_cps(source, optimize, &output));
    FomegaDocument *converted = accepted(buffer_text(&output), NULL);
    Arena arena = {0};
    assert_true(is_cps_term(fw_document_program(converted, &arena), is_quasi));
    char *answer = outcome_of(source);
    for (size_t index = 0; index < strategy_count(); index++) {
        FomegaOptions options = {.forced = strategy_at(index)};
        assert_true(fomega_analyze(converted, output.bytes, output.length, &options));
        assert_and_free(outcome_of(converted), answer);
    }
    free(answer);
    arena_release(&arena);
    fomega_destroy(converted);
    buffer_release(&output);
}

static void conversion_keeps_types_and_answers(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < PROGRAMS; seed++) {
        for (size_t index = 0; index < strategy_count(); index++) {
            const Strategy *strategy = strategy_at(index);
            char *program = term_generate(
                seed, (TermOptions){.restricts_to_values = strategy_is_unsound(strategy)});
            FomegaDocument *source = accepted(program, strategy->name);
            check_conversion(source, false);
            check_conversion(source, true);
            fomega_destroy(source);
            free(program);
        }
    }
}

static void only_what_was_reported_goes_wrong(void **state) {
    (void)state;
    size_t wrong = 0;
    size_t disagreements = 0;
    for (uint64_t seed = 0; seed < PROGRAMS_WITHOUT_TRACES; seed++) {
        char *program = term_generate(seed, (TermOptions){.uses_prompts = seed % 2});
        FomegaDocument *document = accepted(program, NULL);
        char *outcomes[4];
        for (size_t index = 0; index < COUNT_OF(outcomes); index++) {
            FomegaOptions options = {.forced = strategy_at(index)};
            assert_true(fomega_analyze(document, program, strlen(program), &options));
            outcomes[index] = outcome_of(document);
            if (!strcmp(outcomes[index], "wrong")) {
                assert_string_equal(options.forced->name, "ml-cbv");
                assert_int_equal(fomega_diagnostic(document, 0)->code, CODE_UNSOUND_GENERALIZATION);
                wrong++;
            }
        }
        assert_string_equal(outcomes[1], outcomes[3]); /* Theorem 3.18. */
        disagreements += strcmp(outcomes[0], outcomes[1]) != 0;
        for (size_t index = 0; index < COUNT_OF(outcomes); index++) {
            free(outcomes[index]);
        }
        fomega_destroy(document);
        free(program);
    }
    print_message("%zu go wrong under ml-cbv; %zu differ by value and by name\n", wrong,
                  disagreements);
    assert_true(wrong > 0 && disagreements > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_step_keeps_the_type_and_the_answer),
        cmocka_unit_test(conversion_keeps_types_and_answers),
        cmocka_unit_test(only_what_was_reported_goes_wrong),
    };
    return RUN_SUITE(tests);
}
