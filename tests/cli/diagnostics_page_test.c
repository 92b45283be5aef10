/* Runs the example and the fix that docs/diagnostics.md gives for each code. */
#include "server/report/explanation.h"
#include "tests/support/process.h"
#include "tests/support/scratch.h"
#include "typing/support/vector.h"

#include <string.h>

typedef VECTOR(const char *) Words;

/* Saves the first fenced block in `text`, and leaves the name of its file in `path`. */
static void save_block(const char *text, Buffer *path) {
    const char *fence = strstr(text, "\n```");
    assert_non_null(fence);
    const char *language = fence + strlen("\n```");
    const char *start = strchr(language, '\n') + 1;
    const char *end = strstr(start, "```\n");
    assert_non_null(end);
    buffer_truncate(path, 0);
    buffer_format(path, "%s.%.*s", strncmp(language, "json", 4) ? "example" : "prenex",
                  (int)(start - 1 - language), language);
    scratch_write_bytes(buffer_text(path), start, (size_t)(end - start));
}

/* Saves the file of a sentence such as "`example.sml` is `val x = 1`", if there is one. */
static bool save_companion(const char *section, const char *path) {
    Buffer opening = {0};
    buffer_format(&opening, "`%s` is", path);
    const char *found = strstr(section, buffer_text(&opening));
    if (found) {
        const char *text = strchr(found + opening.length, '`') + 1;
        scratch_write_bytes(path, text, strcspn(text, "`"));
    }
    buffer_release(&opening);
    return found != NULL;
}

/* Runs the command that the section names, or else checks its project or `path`. */
static Run run_section(const char *section, const char *path) {
    static const char OPENING[] = "`prenex ";
    save_companion(section, "example.sml");
    if (save_companion(section, "example.mlb")) {
        return process_run(PRENEX("check", "example.mlb"), "");
    }
    const char *end = strstr(section, " example.");
    while (end && end[-1] == ' ') {
        end = strstr(end + 1, " example.");
    }
    if (!end) {
        return process_run(PRENEX("check", path), "");
    }
    const char *start = end;
    while (strncmp(start, OPENING, strlen(OPENING)) != 0) {
        start--;
    }
    start += strlen(OPENING);
    char *line = memory_copy_text(start, strcspn(start, "`"));
    Words words = {0};
    VECTOR_PUSH(&words, PRENEX_EXECUTABLE);
    for (char *rest = line; rest;) {
        VECTOR_PUSH(&words, strsep(&rest, " "));
    }
    VECTOR_PUSH(&words, NULL);
    Run run = process_run(words.items, "");
    VECTOR_RELEASE(&words);
    free(line);
    return run;
}

/* All that a run of the first block in `part` wrote. The caller frees it. */
static char *try_block(const char *section, const char *part, int *status) {
    Buffer path = {0};
    save_block(part, &path);
    Run run = run_section(section, buffer_text(&path));
    Buffer written = {0};
    buffer_format(&written, "%s%s", run.output, run.errors);
    *status = run.status;
    run_release(&run);
    buffer_release(&path);
    return buffer_take(&written);
}

static DiagnosticCode code_under_test;

static int enter(void **state) {
    code_under_test = *(const DiagnosticCode *)*state;
    return scratch_enter(state);
}

static void the_example_has_the_code_and_the_fix_is_clean(void **state) {
    (void)state;
    Explanation explanation = explanation_of(code_under_test);
    const char *fix = strstr(explanation.text, "```\n\nFix: ");
    if (!fix) {
        fail_msg("docs/diagnostics.md needs a section with an example and a fix");
        return;
    }
    scratch_write("example.sml", "");
    Buffer tag = {0};
    buffer_format(&tag, "[%s]: ", diagnostic_code_name(code_under_test));

    int status;
    char *written = try_block(explanation.text, explanation.text, &status);
    assert_contains(written, buffer_text(&tag));
    free(written);

    written = try_block(explanation.text, fix, &status);
    if (status || strstr(written, "]: ")) {
        fail_msg("the fix ends with status %d:\n%s", status, written);
    }
    free(written);
    buffer_release(&tag);
    explanation_release(&explanation);
}

int main(void) {
    static DiagnosticCode codes[CODE_COUNT];
    static struct CMUnitTest tests[CODE_COUNT];
    for (DiagnosticCode code = 0; code < CODE_COUNT; code++) {
        codes[code] = code;
        tests[code] = (struct CMUnitTest){
            .name = diagnostic_code_name(code),
            .test_func = the_example_has_the_code_and_the_fix_is_clean,
            .setup_func = enter,
            .teardown_func = scratch_leave,
            .initial_state = &codes[code],
        };
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
