/* Programs made ill-typed by swapping their words at random must end in an orderly way, and the
 * same way with and without the optimisations that tracing turns off. PRENEX_MUTANTS sets how many
 * are made of each program. */
#include "tests/eval/harness.h"
#include "typing/syntax/lexer.h"

#include <stdio.h>
#include <string.h>

enum { MUTANTS = 25, FUEL = 20000 };

static uint64_t seed = 1;
static size_t endings[ENDING_CANCELLED + 1];

static size_t random_below(size_t bound) {
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(seed >> 33) % bound;
}

typedef VECTOR(Span) Spans;

/* Exchanging these leaves the syntax alone, more often than not. */
static Spans find_atoms(const char *text) {
    Names names = {0};
    Spans atoms = {0};
    lexer_reserve_words(&names);
    Lexer lexer = {.names = &names, .text = text, .end = (uint32_t)strlen(text)};
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END_OF_FILE;) {
        if (token.kind == TOKEN_IDENTIFIER ||
            (token.kind >= TOKEN_INTEGER && token.kind <= TOKEN_STRING)) {
            VECTOR_PUSH(&atoms, token.span);
        }
    }
    names_release(&names);
    return atoms;
}

static char *mutate(const char *text, const Spans *atoms) {
    Buffer mutant = {0};
    uint32_t position = 0;
    for (size_t i = random_below(atoms->count); i < atoms->count;
         i += 1 + random_below(atoms->count)) {
        Span replacement = atoms->items[random_below(atoms->count)];
        buffer_format(&mutant, "%.*s %.*s ", (int)(atoms->items[i].start - position),
                      text + position, (int)(replacement.end - replacement.start),
                      text + replacement.start);
        position = atoms->items[i].end;
    }
    buffer_append(&mutant, text + position);
    return buffer_take(&mutant);
}

static bool ignore_step(void *context, const TraceStep *step) {
    (void)context;
    return step->redex != NULL;
}

static void check_mutant(const char *text) {
    Setup setup = {.may_have_errors = true, .run = {.fuel = FUEL, .max_heap = 1 << 20}};
    setup.run.stresses_collector = random_below(4) == 0;
    Evaluation plain = evaluate(text, setup);
    setup.run.stresses_collector = false;
    setup.translation.for_tracing = true;
    setup.run.observer = &(TraceObserver){NULL, ignore_step};
    Evaluation traced = evaluate(text, setup);

    const Outcome *outcome = plain.outcome;
    endings[outcome->ending]++;
    assert_true(outcome->ending == ENDING_FINISHES ||
                location_is_in_file(outcome->diagnostic->location));
    if (outcome->ending != ENDING_LIMIT && traced.outcome->ending != ENDING_LIMIT &&
        (outcome->ending != traced.outcome->ending ||
         strcmp(buffer_text(&outcome->output), buffer_text(&traced.outcome->output)) != 0)) {
        (void)fputs(text, stderr);
        fail_msg("tracing changes the outcome of this program");
    }
    evaluation_release(&plain);
    evaluation_release(&traced);
}

static void check_mutants_of(const char *path, const char *text) {
    print_message("%s\n", path);
    const char *wanted = getenv("PRENEX_MUTANTS");
    Spans atoms = find_atoms(text);
    for (long i = wanted ? strtol(wanted, NULL, 10) : MUTANTS; i > 0 && atoms.count; i--) {
        char *mutant = mutate(text, &atoms);
        check_mutant(mutant);
        free(mutant);
    }
    VECTOR_RELEASE(&atoms);
}

static void no_mutant_upsets_the_machine(void **state) {
    (void)state;
    visit_repository_files("tests/eval/programs/*.sml", check_mutants_of);
    visit_repository_files("docs/examples/control/*.sml", check_mutants_of);
    assert_true(endings[ENDING_WRONG] > 100);
    assert_true(endings[ENDING_FINISHES] > 10);
    assert_true(endings[ENDING_RAISES] > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_mutant_upsets_the_machine)};
    return RUN_SUITE(tests);
}
