/* Plants single slips of many kinds in right programs, and counts how many the search finds. With
 * PRENEX_VERBOSE set, it names those that it misses. */
#include "tests/repair/mending.h"
#include "tests/repair/planting.h"

#include <string.h>

enum { SLIPS_OF_EACH_KIND = 6, MOST_ATTEMPTS = 200 };

typedef struct Score {
    size_t planted;
    size_t with_one_message;
    size_t on_the_right_line;
    size_t restored;
    size_t left_broken; /* By a fix that was offered. */
} Score;

static size_t count_fixes_that_leave_errors(const Document *document) {
    size_t count = 0;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *error = document_diagnostic(document, i);
        for (const Fix *fix = error->severity == SEVERITY_ERROR ? error->fixes : NULL; fix;
             fix = fix->next) {
            char *mended = apply_fix(document_source(document)->text, fix);
            if (fix->is_checked && has_errors(mended)) {
                print_error("`%s` leaves an error in\n%s", fix->title, mended);
                count++;
            }
            free(mended);
        }
    }
    return count;
}

static void judge(Score *score, const Document *document, const char *program, Planted planted,
                  size_t kind) {
    size_t line = line_at(program, planted.offset);
    const Fix *fix = first_fix(document);
    char *mended = fix ? apply_fix(planted.text, fix) : NULL;
    bool is_restored = mended && have_same_tokens(mended, program);
    if (!is_restored && getenv("PRENEX_VERBOSE")) {
        print_message("%s, line %zu: %s\n", slip_kind_name(kind), line + 1,
                      document_diagnostic(document, 0)->message);
    }
    score->planted++;
    score->with_one_message += count_messages(document) == 1;
    score->on_the_right_line += points_at_line(document_diagnostic(document, 0), line);
    score->restored += is_restored;
    score->left_broken += count_fixes_that_leave_errors(document);
    free(mended);
}

/* A slip that leaves a right program is no mistake that a checker could find. */
static bool plant_and_judge(Score *score, const char *program, size_t kind, Random *random) {
    Planted planted = plant_slip(program, kind, random);
    Workbench *bench = planted.text ? check_and_repair(planted.text) : NULL;
    bool is_mistake = bench && count_messages(bench->document);
    if (is_mistake) {
        judge(score, bench->document, program, planted, kind);
    }
    if (bench) {
        workbench_destroy(bench);
    }
    free(planted.text);
    return is_mistake;
}

typedef VECTOR(char *) Programs;

static Programs read_programs(void) {
    Programs programs = {0};
    char **paths = list_repository_files("tests/repair/programs/*.sml");
    for (char **path = paths; *path; path++) {
        char *text = read_repository_file(*path);
        Workbench *bench = check_and_repair(text);
        assert_int_equal(document_diagnostic_count(bench->document), 0);
        workbench_destroy(bench);
        VECTOR_PUSH(&programs, text);
        free(*path);
    }
    free(paths);
    return programs;
}

static void most_slips_are_found_and_undone(void **state) {
    (void)state;
    Programs programs = read_programs();
    Random random = {15};
    Score score = {0};
    for (size_t kind = 0; kind < slip_kind_count(); kind++) {
        for (size_t count = 0, attempts = 0; count < SLIPS_OF_EACH_KIND; attempts++) {
            assert_true(attempts < MOST_ATTEMPTS);
            count += plant_and_judge(&score, programs.items[random_below(&random, programs.count)],
                                     kind, &random);
        }
    }
    print_message("of %zu slips: one message %zu, the right line %zu, restored %zu\n",
                  score.planted, score.with_one_message, score.on_the_right_line, score.restored);
    assert_true(100 * score.with_one_message >= 90 * score.planted);
    assert_true(100 * score.on_the_right_line >= 85 * score.planted);
    assert_true(100 * score.restored >= 65 * score.planted);
    assert_int_equal(score.left_broken, 0);
    for (size_t i = 0; i < programs.count; i++) {
        free(programs.items[i]);
    }
    VECTOR_RELEASE(&programs);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(most_slips_are_found_and_undone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
