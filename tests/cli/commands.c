#include "tests/cli/commands.h"

#include <stdlib.h>

void assert_run(const char *const *command, const char *input, int status, const char *part) {
    Run run = process_run(command, input);
    assert_string_equal(run.errors, "");
    assert_contains(run.output, part);
    assert_true(*part || !*run.output);
    assert_int_equal(run.status, status);
    run_release(&run);
}

void assert_refusal(const char *const *command, const char *input, int status, const char *part) {
    Run run = process_run(command, input);
    assert_contains(run.errors, part);
    assert_string_equal(run.output, "");
    assert_int_equal(run.status, status);
    run_release(&run);
}

void assert_trouble(const char *const *command, const char *complaint) {
    Run run = process_run(command, "");
    assert_int_equal(run.status, 2);
    assert_string_equal(run.output, "");
    assert_starts_with(run.errors, "prenex: ");
    assert_contains(run.errors, complaint);
    run_release(&run);
}

char *output_of(const char *const *command, const char *input, int status) {
    Run run = process_run(command, input);
    if (run.status != status) {
        fail_msg("wanted status %d, got %d:\n%s%s", status, run.status, run.output, run.errors);
    }
    free(run.errors);
    return run.output;
}

json_t *json_of(const char *const *command, const char *input, int status) {
    char *output = output_of(command, input, status);
    json_t *json = json_loads(output, JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, NULL);
    assert_non_null(json);
    free(output);
    return json;
}
