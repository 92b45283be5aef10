/* The examples and the manual say what happens. */
#include "tests/fomega/harness.h"

/* Checks each comment such as `-- std-cbv: 42`, and returns how many there were. */
static size_t check_promises(const char *text) {
    size_t count = 0;
    for (size_t index = 0; index < strategy_count(); index++) {
        Buffer marker = {0};
        buffer_format(&marker, "-- %s: ", strategy_at(index)->name);
        const char *promise = strstr(text, buffer_text(&marker));
        if (promise) {
            promise += marker.length;
            char *expected = memory_copy_text(promise, strcspn(promise, "\n"));
            assert_and_free(outcome_of_text(text, strategy_at(index)->name), expected);
            free(expected);
            count++;
        }
        buffer_release(&marker);
    }
    return count;
}

static void check_example(const char *path, const char *text) {
    if (check_promises(text) != strategy_count()) {
        fail_msg("%s must give its outcome under each strategy", path);
    }
}

static void examples_end_as_they_say(void **state) {
    (void)state;
    visit_repository_files("docs/examples/*.fw", check_example);
}

static void the_programs_in_the_manual_check_and_end_as_they_say(void **state) {
    (void)state;
    static const char FENCE[] = "```fw\n";
    char *manual = read_repository_file("docs/fomega.md");
    size_t promises = 0;
    for (const char *block = manual; (block = strstr(block, FENCE));) {
        block += strlen(FENCE);
        char *program = memory_copy_text(block, (size_t)(strstr(block, "```") - block));
        fomega_destroy(accepted(program, NULL));
        promises += check_promises(program);
        free(program);
    }
    assert_true(promises > 0);
    free(manual);
}

static void the_manual_shows_the_real_conversion(void **state) {
    (void)state;
    char *manual = read_repository_file("docs/fomega.md");
    char *example = read_repository_file("docs/examples/escape.fw");
    FomegaDocument *document = accepted(example, NULL);
    Buffer output = {0};
    assert_null(fomega_write_cps(document, true, &output));
    assert_contains(manual, example);
    assert_contains(manual, buffer_text(&output));
    buffer_release(&output);
    fomega_destroy(document);
    free(example);
    free(manual);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(examples_end_as_they_say),
        cmocka_unit_test(the_programs_in_the_manual_check_and_end_as_they_say),
        cmocka_unit_test(the_manual_shows_the_real_conversion),
    };
    return RUN_SUITE(tests);
}
