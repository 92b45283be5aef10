/* Runs each program in programs/ after check.sml, with real files: once as usual, and once with a
 * collection at every allocation. */
#include "tests/eval/harness.h"
#include "tests/support/scratch.h"

#include <stdlib.h>
#include <string.h>

typedef struct Terminal {
    const char *input;
    Buffer output;
} Terminal;

static bool terminal_write(void *context, bool is_error, const char *bytes, size_t length) {
    assert_false(is_error);
    buffer_append_bytes(&((Terminal *)context)->output, bytes, length);
    return true;
}

static bool terminal_flush(void *context, bool is_error) {
    (void)context, (void)is_error;
    return true;
}

/* A few bytes at a time, as a pipe might. */
static ptrdiff_t terminal_read(void *context, char *bytes, size_t capacity) {
    Terminal *terminal = context;
    size_t count = strnlen(terminal->input, capacity < 4 ? capacity : 4);
    memcpy(bytes, terminal->input, count);
    terminal->input += count;
    return (ptrdiff_t)count;
}

static void run_program(const char *path, const char *program, bool stresses_collector) {
    char *prelude = read_repository_file("tests/basis/check.sml");
    Buffer text = {0};
    buffer_format(&text, "%s%s", prelude, program);
    free(prelude);
    Terminal terminal = {.input = "first line\nrest"};
    Console console = {&terminal, terminal_write, terminal_flush, terminal_read};
    RunOptions options = {.console = &console, .stresses_collector = stresses_collector};
    Evaluation evaluation =
        evaluate(text.bytes, (Setup){.translation.shows_values = true, .run = options});
    assert_ending_of(path, evaluation.outcome, ENDING_FINISHES);
    assert_starts_with(buffer_text(&terminal.output), "ok ");
    if (strstr(terminal.output.bytes, "FAILED")) {
        fail_msg("%s:\n%s", path, terminal.output.bytes);
    }
    evaluation_release(&evaluation);
    buffer_release(&terminal.output);
    buffer_release(&text);
}

static void run_as_usual(const char *path, const char *program) {
    run_program(path, program, false);
}

static void run_under_stress(const char *path, const char *program) {
    run_program(path, program, true);
}

static void every_claim_holds(void **state) {
    (void)state;
    visit_repository_files("tests/basis/programs/*.sml", run_as_usual);
}

static void every_claim_holds_under_constant_collection(void **state) {
    (void)state;
    visit_repository_files("tests/basis/programs/*.sml", run_under_stress);
}

int main(void) {
    setenv("TZ", "EST5EDT,M3.2.0,M11.1.0", true);
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_claim_holds),
        SCRATCH_TEST(every_claim_holds_under_constant_collection),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
