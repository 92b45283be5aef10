/* What the theory promises of the disciplines, on random programs; and the manual's table. */
#include "tests/fomega/sml_generator.h"
#include "tests/typing/harness.h"
#include "typing/analysis/explain/comparison.h"

#include <string.h>

enum { PROGRAM_COUNT = 300, FUEL = 100000 };

typedef struct Judgement {
    bool is_rejected;
    bool is_unsound;
    bool goes_wrong;
} Judgement;

static void assert_explained(const Document *document) {
    const Diagnostic *error = NULL;
    for (size_t i = document_diagnostic_count(document); i--;) {
        error = document_diagnostic(document, i)->severity == SEVERITY_ERROR
                    ? document_diagnostic(document, i)
                    : error;
    }
    Buffer text = {0};
    diagnostic_write_text(error, &text);
    assert_contains(buffer_text(&text), "\nwhy: ");
    assert_contains(buffer_text(&text), "damas-milner");
    buffer_release(&text);
}

static Judgement judge(const char *text, const char *discipline) {
    Workbench *bench = workbench_check(
        text, (AnalysisOptions){.forced = discipline_named(discipline), .for_queries = true});
    const Diagnostic *unsound = find_diagnostic(bench->document, CODE_UNSOUND_GENERALIZATION);
    Judgement judgement = {document_has_errors(bench->document), unsound != NULL, false};
    if (judgement.is_rejected) {
        assert_explained(bench->document);
    } else {
        RunOptions options = run_sandboxed();
        options.fuel = FUEL;
        const Outcome *outcome = document_run(bench->document, PURPOSE_RUN, &options);
        judgement.goes_wrong = outcome->ending == ENDING_WRONG;
        assert_true(!judgement.goes_wrong || (unsound && outcome->diagnostic->related));
    }
    if (unsound && !(unsound->related && unsound->related->next)) {
        fail_msg("no effect and use are named for `%s` in\n%s", unsound->message, text);
    }
    workbench_destroy(bench);
    return judgement;
}

static void random_programs_obey_the_theory(void **state) {
    (void)state;
    size_t wrong = 0;
    size_t only_tofte = 0;
    for (uint64_t seed = 0; seed < PROGRAM_COUNT; seed++) {
        char *text = sml_generate(seed);
        Judgement lenient = judge(text, "damas-milner");
        Judgement standard = judge(text, "value-restriction");
        Judgement tofte = judge(text, "tofte");
        assert_false(lenient.is_rejected);
        assert_false(lenient.is_unsound && (!standard.is_rejected || !tofte.is_rejected));
        assert_false(tofte.is_rejected && !judge(text, "tofte-simple").is_rejected);
        assert_false(judge(text, "by-name").is_unsound);
        assert_false(judge(text, "fomega").is_unsound);
        wrong += lenient.goes_wrong;
        only_tofte += standard.is_rejected && !tofte.is_rejected;
        free(text);
    }
    assert_true(wrong && only_tofte);
}

/* | [name](examples/name.sml) | accepts | unsound, goes wrong | ... | */
static void write_row(Buffer *out, const char *path) {
    char *text = read_repository_file(path);
    Workbench *bench = workbench_check(text, (AnalysisOptions){0});
    Comparison *comparison = comparison_create(bench->document, true, NULL);
    const char *name = strrchr(path, '/') + 1;
    buffer_format(out, "| [%.*s](examples/%s) |", (int)strcspn(name, "."), name, name);
    for (size_t i = 0; i < comparison->row_count; i++) {
        const ComparisonRow *row = &comparison->rows[i];
        Ending ending = row->outcome ? row->outcome->ending : ENDING_FINISHES;
        buffer_format(out, " %s%s |", verdict_name(row->verdict),
                      ending == ENDING_WRONG      ? ", goes wrong"
                      : ending == ENDING_FINISHES ? ""
                                                  : ", raises");
    }
    comparison_destroy(comparison);
    workbench_destroy(bench);
    free(text);
}

static void the_manual_gives_every_example_its_verdicts(void **state) {
    (void)state;
    char *manual = read_repository_file("docs/disciplines.md");
    char **paths = list_repository_files("docs/examples/*.sml");
    for (char **path = paths; *path; path++) {
        Buffer row = {0};
        write_row(&row, *path);
        assert_contains(manual, buffer_text(&row));
        buffer_release(&row);
        free(*path);
    }
    free(paths);
    free(manual);
}

static void a_comparison_lists_the_types_that_differ(void **state) {
    (void)state;
    Workbench *bench = workbench_check(
        "fun cell x = ref x\nval empty = rev []\nval one = 1 :: empty", (AnalysisOptions){0});
    Comparison *comparison = comparison_create(bench->document, false, NULL);
    assert_string_equal(comparison->rows[comparison->active].name, "value-restriction");
    assert_int_equal(comparison->difference_count, 2);
    const Difference *empty = &comparison->differences[1];
    assert_string_equal(empty->name, "empty");
    assert_string_equal(empty->types[0], "'a list");
    assert_string_equal(empty->types[1], "int list");
    comparison_destroy(comparison);
    workbench_destroy(bench);
}

static void a_name_with_only_a_type_does_not_count_as_going_wrong(void **state) {
    (void)state;
    Workbench *bench = workbench_create("p.cm");
    workbench_write(bench, "p.cm", "Group is $/basis.cm a.sml");
    workbench_write(bench, "a.sml", "structure A = struct val text = String.rev \"ab\" end");
    workbench_refresh(bench, (AnalysisOptions){.for_queries = true});
    RunOptions options = run_sandboxed();
    assert_int_equal(document_run(bench->document, PURPOSE_RUN, &options)->ending,
                     ENDING_UNSUPPORTED);
    workbench_destroy(bench);
}

static void a_flag_beats_the_pragma_which_beats_a_setting(void **state) {
    (void)state;
    static const char PRAGMA[] = "(* prenex: discipline=tofte *)";
    const Discipline *other = discipline_named("by-name");
    const struct {
        const char *text;
        AnalysisOptions options;
        const char *winner;
    } choices[] = {
        {"", {0}, "value-restriction"},
        {"", {.preferred = other}, "by-name"},
        {PRAGMA, {.preferred = other}, "tofte"},
        {"(*\u00A0prenex: discipline=tofte *)", {0}, "tofte"},
        {PRAGMA, {.forced = other}, "by-name"},
    };
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        Workbench *bench = workbench_check(choices[i].text, choices[i].options);
        assert_string_equal(document_mode(bench->document), choices[i].winner);
        workbench_destroy(bench);
    }
}

int main(void) {
    const struct CMUnitTest disciplines[] = {
        cmocka_unit_test(random_programs_obey_the_theory),
        cmocka_unit_test(the_manual_gives_every_example_its_verdicts),
        cmocka_unit_test(a_comparison_lists_the_types_that_differ),
        cmocka_unit_test(a_name_with_only_a_type_does_not_count_as_going_wrong),
        cmocka_unit_test(a_flag_beats_the_pragma_which_beats_a_setting),
    };
    return RUN_SUITE(disciplines);
}
