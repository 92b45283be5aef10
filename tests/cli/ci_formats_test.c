/* SARIF logs and GitHub's workflow commands. */
#include "server/report/explanation.h"
#include "server/report/report.h"
#include "tests/cli/commands.h"

#include <string.h>
#include <unistd.h>

static const char MISMATCH[] = "val x : {a : int} =\n  (* 😀 *) true\n";

static const json_t *first_of(const json_t *json, const char *key) {
    const json_t *first = json_array_get(json_object_get(json, key), 0);
    assert_non_null(first);
    return first;
}

/* The caller owns the log's one run. */
static json_t *sarif_run(const char *const *command, int status) {
    json_t *log = json_of(command, "", status);
    assert_json(log, "version", "'2.1.0'");
    json_t *result = json_deep_copy(first_of(log, "runs"));
    json_decref(log);
    return result;
}

static void sarif_locates_a_result_and_describes_its_rule(void **state) {
    (void)state;
    scratch_write("a é#.sml", MISMATCH);
    json_t *run = sarif_run(PRENEX("check", "--format=sarif", "./a é#.sml"), 1);
    assert_json(run, "columnKind", "'unicodeCodePoints'");
    const json_t *result = first_of(run, "results");
    assert_json(result, "ruleId", "'type-mismatch'");
    assert_json(result, "level", "'error'");
    assert_contains(string_at(result, "message.text"), "{{a : int}}");
    assert_json(first_of(result, "locations"), "physicalLocation",
                "{'artifactLocation': {'uri': 'a%20%C3%A9%23.sml'}, 'region':"
                " {'startLine': 2, 'startColumn': 11, 'endLine': 2, 'endColumn': 15}}");
    assert_json(first_of(result, "relatedLocations"), "physicalLocation.region.startLine", "1");

    const json_t *driver = json_object_get(json_object_get(run, "tool"), "driver");
    assert_int_equal(json_array_size(json_object_get(driver, "rules")), 1);
    assert_json(first_of(driver, "rules"), "id", "'type-mismatch'");
    assert_contains(string_at(first_of(driver, "rules"), "help.markdown"), "Fix: ");
    Explanation explanation = explanation_of(CODE_TYPE_MISMATCH);
    assert_string_equal(string_at(first_of(driver, "rules"), "fullDescription.text"),
                        explanation.description);
    explanation_release(&explanation);
    json_decref(run);
}

static void sarif_tells_a_clean_check_from_a_failed_one(void **state) {
    (void)state;
    scratch_write("a.sml", "");
    json_t *run = sarif_run(PRENEX("check", "--format=sarif", "a.sml"), 0);
    assert_json(run, "results", "[]");
    assert_json(run, "invocations", "[{'executionSuccessful': true}]");
    json_decref(run);
    run = sarif_run(PRENEX("check", "--format=sarif", "nowhere.sml"), 2);
    assert_json(run, "invocations", "[{'executionSuccessful': false}]");
    json_decref(run);
}

static void github_escapes_properties_and_data(void **state) {
    (void)state;
    scratch_write("a,b:%\n::c.sml", MISMATCH);
    Run run = process_run(PRENEX("check", "--format=github", "./a,b:%\n::c.sml"), "");
    assert_int_equal(run.status, 1);
    assert_starts_with(run.output, "::error file=a%2Cb%3A%25%0A%3A%3Ac.sml,line=2,endLine=2,"
                                   "col=11,endColumn=14,title=type-mismatch::");
    assert_contains(run.output, "a,b:%25%0A::c.sml:1:");
    assert_string_equal(strchr(run.output, '\n'), "\n1 error\n");
    run_release(&run);
}

static void github_gives_no_columns_across_lines(void **state) {
    (void)state;
    Run run = process_run(PRENEX("check", "--format=github", "-"), "val x : int = (1,\n2)");
    assert_contains(run.output, ",line=1,endLine=2,title=");
    run_release(&run);
}

static void github_has_a_command_for_each_severity(void **state) {
    (void)state;
    Run run = process_run(PRENEX("check", "--format=github", "--discipline=fomega", "-"),
                          "fun f 1 = 1\nval cell = ref []\n");
    assert_int_equal(run.status, 0);
    assert_starts_with(run.output, "::warning file=<stdin>,line=1,");
    assert_contains(run.output, "\n::notice file=<stdin>,line=2,");
    run_release(&run);
}

static void every_description_is_within_the_limits_of_code_scanning(void **state) {
    (void)state;
    for (DiagnosticCode code = 0; code < CODE_COUNT; code++) {
        Explanation explanation = explanation_of(code);
        assert_starts_with(explanation.description, explanation.summary);
        assert_in_range(strlen(explanation.description), 1, 1024);
        assert_null(strchr(explanation.description, '\n'));
        explanation_release(&explanation);
    }
}

static void sarif_links_related_places_and_nothing_else(void **state) {
    (void)state;
    Source source = {"a.sml", "x y", 3, false};
    Anchor anchor = {.source = &source};
    Arena arena = {0};
    DiagnosticList list = {0};
    Diagnostic *diagnostic = diagnostic_add(&list, &arena, CODE_TYPE_MISMATCH,
                                            (Location){&anchor, {0, 1}}, "`f [x](1) [`");
    diagnostic_relate(diagnostic, (Location){&anchor, {2, 3}}, "`[{a}]\\`");
    Page page = {0};
    Locator locator = {.root = &source};
    REPORT_SARIF.write_diagnostic(&page, &locator, diagnostic);
    json_t *result = json_loads(buffer_text(&page.text), 0, NULL);
    assert_string_equal(string_at(result, "message.text"),
                        "`f \\[x\\](1) \\[`\n[`\\[{{a}}\\]\\\\`](1)");
    assert_json(first_of(result, "relatedLocations"), "id", "1");
    json_decref(result);
    locator_release(&locator);
    buffer_release(&page.text);
    arena_release(&arena);
}

static void sarif_names_a_linked_file_by_its_real_path(void **state) {
    (void)state;
    scratch_write("src/a.sml", MISMATCH);
    assert_int_equal(symlink("src", "link"), 0);
    json_t *run = sarif_run(PRENEX("check", "--format=sarif", "link/a.sml"), 1);
    assert_json(first_of(first_of(run, "results"), "locations"),
                "physicalLocation.artifactLocation.uri", "'src/a.sml'");
    json_decref(run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(sarif_locates_a_result_and_describes_its_rule),
        SCRATCH_TEST(sarif_tells_a_clean_check_from_a_failed_one),
        SCRATCH_TEST(github_escapes_properties_and_data),
        SCRATCH_TEST(github_has_a_command_for_each_severity),
        SCRATCH_TEST(github_gives_no_columns_across_lines),
        SCRATCH_TEST(every_description_is_within_the_limits_of_code_scanning),
        SCRATCH_TEST(sarif_links_related_places_and_nothing_else),
        SCRATCH_TEST(sarif_names_a_linked_file_by_its_real_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
