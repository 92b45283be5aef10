/* The small programs of tests/project/programs, each written as for some compiler. */
#include "protocol/fields.h"
#include "tests/cli/commands.h"
#include "tests/support/files.h"
#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>

#define PROGRAMS "tests/project/programs/"

static void write_codes(const char *path, int status, Buffer *out) {
    json_t *report = json_of(PRENEX("check", "--format=json", path), "", status);
    const json_t *diagnostics = json_object_get(report, "diagnostics");
    for (size_t i = 0; i < json_array_size(diagnostics); i++) {
        const json_t *diagnostic = json_array_get(diagnostics, i);
        bool is_error = !strcmp(string_at(diagnostic, "severity"), "error");
        buffer_format(out, " %s%s", is_error ? "!" : "", string_at(diagnostic, "code"));
    }
    json_decref(report);
}

static void write_output(const char *path, Buffer *out) {
    Run run = process_run(PRENEX("run", path), "");
    assert_int_equal(run.status, 0);
    buffer_format(out, " => %.*s", (int)strcspn(run.output, "\n"), run.output);
    run_release(&run);
}

/* Writes the line again from what Prenex says. */
static void check_line(const char *line) {
    int length = (int)strcspn(line, " ");
    Buffer path = {0};
    Buffer found = {0};
    buffer_format(&path, "%s/" PROGRAMS "%.*s", PRENEX_SOURCE_DIR, length, line);
    buffer_format(&found, "%.*s", length, line);
    write_codes(buffer_text(&path), strchr(line, '!') != NULL, &found);
    if (strstr(line, " => ")) {
        write_output(buffer_text(&path), &found);
    }
    assert_string_equal(buffer_text(&found), line);
    buffer_release(&found);
    buffer_release(&path);
}

static void each_program_has_its_expected_result(void **state) {
    (void)state;
    char *table = read_repository_file(PROGRAMS "expected.txt");
    size_t count = 0;
    for (char *rest, *line = strtok_r(table, "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest)) {
        if (line[0] != '#') {
            check_line(line);
            count++;
        }
    }
    assert_true(count > 0);
    free(table);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(each_program_has_its_expected_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
