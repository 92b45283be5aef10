/* Runs each program in programs/ after check.sml, with real files: once as usual, and once with a
 * collection at every allocation. */
#include "tests/basis/evaluate.h"
#include "tests/support/process.h"
#include "tests/support/scratch.h"

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define DIRECTORY PRENEX_SOURCE_DIR "/tests/basis/"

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

static void append_file(Buffer *text, const char *path) {
    int descriptor = open(path, O_RDONLY);
    assert_true(descriptor >= 0);
    char *contents = process_read_all(descriptor);
    buffer_append(text, contents);
    free(contents);
    close(descriptor);
}

static void run_program(const char *path, bool stresses_collector) {
    Buffer text = {0};
    append_file(&text, DIRECTORY "check.sml");
    append_file(&text, path);
    Terminal terminal = {.input = "first line\nrest"};
    Console console = {&terminal, terminal_write, terminal_flush, terminal_read};
    RunOptions options = {.console = &console, .stresses_collector = stresses_collector};
    Evaluation evaluation = evaluate(text.bytes, &options);
    assert_ending(evaluation.outcome, ENDING_FINISHES, path);
    assert_starts_with(buffer_text(&terminal.output), "ok ");
    if (strstr(terminal.output.bytes, "FAILED")) {
        fail_msg("%s:\n%s", path, terminal.output.bytes);
    }
    evaluation_release(&evaluation);
    buffer_release(&terminal.output);
    buffer_release(&text);
}

static void run_all(bool stresses_collector) {
    glob_t programs;
    assert_int_equal(glob(DIRECTORY "programs/*.sml", 0, NULL, &programs), 0);
    for (size_t i = 0; i < programs.gl_pathc; i++) {
        run_program(programs.gl_pathv[i], stresses_collector);
    }
    globfree(&programs);
}

static void every_claim_holds(void **state) {
    (void)state;
    run_all(false);
}

static void every_claim_holds_under_constant_collection(void **state) {
    (void)state;
    run_all(true);
}

int main(void) {
    setenv("TZ", "EST5EDT,M3.2.0,M11.1.0", true);
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_claim_holds),
        SCRATCH_TEST(every_claim_holds_under_constant_collection),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
