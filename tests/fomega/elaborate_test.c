/* Elaboration, and through it the SML engine: the F-omega checker must agree with every type. */
#include "tests/fomega/harness.h"
#include "tests/fomega/sml_generator.h"
#include "typing/analysis/running/execution.h"

#include <stdio.h>

enum { GENERATED_PROGRAMS = 500 };

static const char COUNTEREXAMPLE[] =
    "val () = let val f = callcc (fn k => fn x => throw k (fn y => x))\n"
    "         in f 1; print (Bool.toString (not (f true))) end";

static Session *session;

static bool has_errors(const Document *document) {
    for (size_t index = 0; index < document_diagnostic_count(document); index++) {
        if (document_diagnostic(document, index)->severity == SEVERITY_ERROR) {
            return true;
        }
    }
    return false;
}

/* The `.fw` text, or the refusal as a diagnostic line, or NULL if the program is rejected. */
static char *elaborated(const char *text, const Discipline *discipline) {
    Document *document = document_create(session, "test.sml");
    assert_true(document_analyze(document, text, strlen(text),
                                 &(AnalysisOptions){.forced = discipline, .for_queries = true}));
    Buffer out = {0};
    bool is_accepted = !has_errors(document);
    const Diagnostic *refusal = is_accepted ? document_elaborate(document, &out) : NULL;
    if (refusal) {
        assert_int_equal(out.length, 0);
        append_diagnostic(refusal, &out);
    }
    document_destroy(document);
    return is_accepted ? buffer_take(&out) : NULL;
}

static char *outcome_under(const char *text, const char *discipline_name) {
    const Discipline *discipline = discipline_named(discipline_name);
    char *program = elaborated(text, discipline);
    assert_non_null(program);
    char *outcome = outcome_of_text(program, fomega_strategy_for(discipline)->name);
    free(program);
    return outcome;
}

static void check_output(const char *path, const char *text) {
    const char *promise = strstr(text, "prints: ");
    assert_non_null(promise);
    promise += strlen("prints: ");
    char *outcome = outcome_under(text, "value-restriction");
    size_t length = strlen(outcome);
    length -= length && outcome[length - 1] == ' ';
    if (strncmp(outcome, promise, length) != 0 || strncmp(promise + length, " *)", 3) != 0) {
        fail_msg("%s printed: %s", path, outcome);
    }
    free(outcome);
}

static void programs_print_what_they_do_in_sml(void **state) {
    (void)state;
    visit_repository_files("tests/fomega/programs/*.sml", check_output);
}

static size_t fixture_elaborations;

static void check_fixture(const char *path, const char *text) {
    for (size_t index = 0; index < discipline_count(); index++) {
        char *program = elaborated(text, discipline_at(index));
        if (program && !strstr(program, "] elaboration covers ")) {
            FomegaDocument *document = analyzed(program, NULL);
            if (fomega_diagnostic_count(document)) {
                (void)fprintf(stderr, "%s\n%s", program, diagnostics_text(document));
                fail_msg("%s under %s", path, discipline_at(index)->name);
            }
            fomega_destroy(document);
            fixture_elaborations++;
        }
        free(program);
    }
}

static void every_accepted_core_fixture_checks(void **state) {
    (void)state;
    size_t files = visit_repository_files("tests/*/*.sml", check_fixture) +
                   visit_repository_files("tests/*/*/*.sml", check_fixture) +
                   visit_repository_files("docs/examples/*.sml", check_fixture) +
                   visit_repository_files("docs/examples/*/*.sml", check_fixture);
    print_message("%zu elaborations of %zu files\n", fixture_elaborations, files);
    assert_true(fixture_elaborations > 0);
}

/* Returns whether it goes wrong, which only an unsound generalisation may make it do. */
static bool check_generated(const char *program, const Discipline *discipline) {
    FomegaDocument *document = accepted(program, fomega_strategy_for(discipline)->name);
    FomegaRun run = fomega_run(document, &(FomegaRunOptions){.fuel = 20000});
    bool goes_wrong = run.outcome == FOMEGA_WRONG;
    if (goes_wrong) {
        assert_string_equal(discipline->name, "damas-milner");
        assert_int_equal(fomega_diagnostic(document, 0)->code, CODE_UNSOUND_GENERALIZATION);
    }
    assert_true(!run.diagnostic || run.diagnostic->code != CODE_NOT_SUPPORTED);
    fomega_run_release(&run);
    fomega_destroy(document);
    return goes_wrong;
}

static void generated_programs_check(void **state) {
    (void)state;
    size_t wrong = 0;
    for (size_t index = 0; index < discipline_count(); index++) {
        const Discipline *discipline = discipline_at(index);
        size_t count = 0;
        for (uint64_t seed = 0; seed < GENERATED_PROGRAMS; seed++) {
            char *text = sml_generate(seed);
            char *program = elaborated(text, discipline);
            count += program != NULL;
            wrong += program && check_generated(program, discipline);
            free(program);
            free(text);
        }
        print_message("%s accepts %zu\n", discipline->name, count);
        assert_true(count > GENERATED_PROGRAMS / 4);
        assert_int_equal(count == GENERATED_PROGRAMS, discipline->of_non_values == GENERALIZE_ALL);
    }
    print_message("%zu go wrong under damas-milner\n", wrong);
    assert_true(wrong > 0);
}

static void the_counterexample_is_sound_only_under_the_standard_semantics(void **state) {
    (void)state;
    char *program = elaborated(COUNTEREXAMPLE, discipline_named("damas-milner"));
    FomegaDocument *document = accepted(program, "ml-cbv");
    char *diagnostics = diagnostics_text(document);
    assert_int_equal(fomega_diagnostic_count(document), 1);
    assert_starts_with(diagnostics, "unsound-generalization [/\\a:*. callcc {a -> a} ");
    assert_and_free(outcome_of(document), "wrong");
    assert_and_free(outcome_of_text(program, "std-cbv"), "false");
    char *manual = read_repository_file("docs/fomega.md");
    assert_contains(manual, COUNTEREXAMPLE);
    assert_contains(manual, program);
    free(manual);
    free(diagnostics);
    fomega_destroy(document);
    free(program);
}

static void each_discipline_runs_a_binding_as_often_as_it_says(void **state) {
    (void)state;
    static const char PROGRAM[] = "val () = let val poly = (print \"p\"; fn x => x)\n"
                                  "             val mono = (print \"m\"; 1)\n"
                                  "         in print (Int.toString (poly mono + poly mono)) end";
    assert_and_free(outcome_under(PROGRAM, "damas-milner"), "pm2");
    assert_and_free(outcome_under(PROGRAM, "value-restriction"), "pm2");
    assert_and_free(outcome_under(PROGRAM, "tofte"), "pm2");
    assert_and_free(outcome_under(PROGRAM, "tofte-simple"), "pm2");
    assert_and_free(outcome_under(PROGRAM, "by-name"), "pmpm2");
    assert_and_free(outcome_under(PROGRAM, "fomega"), "mpp2");
}

static void the_rest_of_the_basis_is_declared(void **state) {
    (void)state;
    char *program = elaborated("val sum = 1.5 + 2.0\n"
                               "val cells = Array.array (2, StringCvt.HEX)\n"
                               "val size = Substring.size (Substring.full \"a\")\n"
                               "val () = () handle OS.Path.Path => ()\n"
                               "val open' = ref []",
                               NULL);
    assert_contains(program, "Real = Real String");
    assert_contains(program, "const Real_add : (Real, Real) -> Real;");
    assert_contains(program, "const Array_array : forall a:*. (Int, a) -> Array a;");
    assert_contains(program, "const Substring_size : ");
    assert_contains(program, "exception OS_Path_Path : Exn;");
    assert_and_free(outcome_of_text(program, NULL), "limit");
    free(program);
}

static void modules_are_refused(void **state) {
    (void)state;
    assert_and_free(elaborated("val x = 1 local structure A = List in end", NULL),
                    "not-supported [structure A = List] elaboration covers the Core, and this "
                    "declares a module\n");
}

static void a_program_too_large_to_write_is_refused(void **state) {
    (void)state;
    Buffer doubling = {0};
    Buffer alternatives = {0};
    buffer_append(&doubling, "val x = 1");
    buffer_append(&alternatives, "fun f [0");
    for (int count = 0; count < 40; count++) {
        buffer_append(&doubling, " val x = (x, x)");
        buffer_append(&alternatives, count < 14 ? ", (0 | 1)" : "");
    }
    buffer_append(&alternatives, "] = 1 | f _ = 2");
    const char *programs[] = {buffer_text(&doubling), buffer_text(&alternatives)};
    for (size_t index = 0; index < COUNT_OF(programs); index++) {
        char *refusal = elaborated(programs[index], NULL);
        assert_non_null(refusal);
        assert_starts_with(refusal, "limit-exceeded [] the elaborated program would exceed");
        free(refusal);
    }
    buffer_release(&doubling);
    buffer_release(&alternatives);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(programs_print_what_they_do_in_sml),
        cmocka_unit_test(every_accepted_core_fixture_checks),
        cmocka_unit_test(generated_programs_check),
        cmocka_unit_test(the_counterexample_is_sound_only_under_the_standard_semantics),
        cmocka_unit_test(each_discipline_runs_a_binding_as_often_as_it_says),
        cmocka_unit_test(the_rest_of_the_basis_is_declared),
        cmocka_unit_test(modules_are_refused),
        cmocka_unit_test(a_program_too_large_to_write_is_refused),
    };
    session = session_create();
    int status = RUN_SUITE(tests);
    session_destroy(session);
    return status;
}
