/* prenex.json: what it means, and where each mistake in it is reported. */
#include "server/project/configuration.h"
#include "server/project/disk.h"
#include "tests/support/scratch.h"

#include <sys/stat.h>

/* Takes over `configuration`. Each diagnostic is expected as "SEVERITY at TEXT: MESSAGE". */
static void assert_reported(Configuration *configuration, const char *expected) {
    Buffer found = {0};
    for (const Diagnostic *next = configuration->diagnostics.first; next; next = next->next) {
        Span span = location_span(next->location);
        assert_int_equal(next->code, CODE_INVALID_CONFIGURATION);
        buffer_format(&found, "%s at %.*s: ", severity_name(next->severity),
                      (int)(span.end - span.start), configuration->source.text + span.start);
        diagnostic_write_text(next, &found);
        buffer_append_byte(&found, '\n');
    }
    assert_starts_with(buffer_text(&found), expected);
    assert_int_equal(found.length > 0, *expected != '\0');
    buffer_release(&found);
    configuration_destroy(configuration);
}

static Configuration *load(const char *text) {
    scratch_write("prenex.json", text);
    return configuration_find(disk_reader(), "a.sml");
}

static void every_key_reaches_the_options(void **state) {
    (void)state;
    scratch_write("p/main.mlb", "");
    scratch_write("p/vendor/x.sml", "");
    scratch_write("prenex.json", "{\"discipline\": \"by-name\"}");
    scratch_write("p/prenex.json",
                  "\xEF\xBB\xBF{\"discipline\": \"tofte\", \"roots\": [\"./main.mlb\"],\r\n"
                  "\"pathVariables\": {\"A\": \"vendor\", \"B\": \"linux\", \"C\": \"$(A)/x\"},"
                  "\"diagnostics\": {\"non-standard\": \"off\", \"redundant-match\": \"error\"}}");
    Configuration *configuration = configuration_find(disk_reader(), "p/src/deep/a.sml");
    AnalysisOptions options = {.preferred = discipline_named("fomega")};
    configuration_apply(configuration, &options);
    assert_string_equal(options.preferred->name, "tofte");
    assert_null(options.forced);
    assert_string_equal(configuration->roots.items[0], "p/main.mlb");
    assert_int_equal(options.variable_count, 3);
    assert_string_equal(options.variables[0].value, "p/vendor");
    assert_string_equal(options.variables[1].value, "linux");
    assert_string_equal(options.variables[2].value, "$(A)/x");
    assert_int_equal(options.treatments[CODE_NON_STANDARD], TREAT_AS_OFF);
    assert_int_equal(options.treatments[CODE_REDUNDANT_MATCH], TREAT_AS_ERROR);
    assert_reported(configuration, "");
}

static void each_mistake_is_located_and_the_rest_counts(void **state) {
    (void)state;
    Configuration *configuration =
        load("{\"roots\": [7, \"gone.mlb\"], \"pathVariables\": {\"\xC3\xA9\": null},\n"
             " \"diagnostics\": {\"non-standard\": \"loud\"}, \"discipline\": \"tofte\"}");
    assert_string_equal(configuration->discipline->name, "tofte");
    assert_true(configuration_has_errors(configuration));
    assert_reported(
        configuration,
        "error at 7: expected the path of a file, as a string\n"
        "error at \"gone.mlb\": cannot read the root `gone.mlb`: No such file or directory\n"
        "error at null: expected a path for `\xC3\xA9`, as a string\n"
        "error at \"loud\": `loud` is not a severity\nhint: choose error, warning, info or off\n");
    assert_reported(load("{\"discipline\": \"toft\"}"),
                    "error at \"toft\": `toft` is not a discipline\nhint: choose ");
    assert_reported(load("{\"roots\": \"a.mlb\"}"),
                    "error at \"a.mlb\": `roots` must be a list of paths\n");
}

static void unknown_names_only_warn(void **state) {
    (void)state;
    Configuration *configuration =
        load("{\"$schema\": \"\", \"disciplin\": 1, \"diagnostics\": {\"non-standrd\": \"off\"}}");
    assert_false(configuration_has_errors(configuration));
    assert_reported(configuration, "warning at \"disciplin\": unknown key `disciplin`\n"
                                   "hint: did you mean `discipline`?\n"
                                   "warning at \"non-standrd\": unknown diagnostic code "
                                   "`non-standrd`\nhint: did you mean `non-standard`?\n");
}

static void what_is_not_an_object_is_refused(void **state) {
    (void)state;
    assert_reported(load("{\"roots\": [],}"), "error at }: prenex.json is not valid JSON");
    assert_reported(load("{ // why\n}"), "error at /: prenex.json is not valid JSON");
    assert_reported(load("{\"roots\": [], \"roots\": []}"),
                    "error at \": prenex.json is not valid");
    assert_reported(load(""), "error at : prenex.json is not valid JSON");
    assert_reported(load(" []"), "error at [: prenex.json has the wrong shape");
}

static void a_pipe_is_not_waited_for(void **state) {
    (void)state;
    assert_int_equal(mkfifo("prenex.json", S_IRWXU), 0);
    assert_reported(configuration_find(disk_reader(), "a.sml"),
                    "error at : prenex.json cannot be read");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_key_reaches_the_options),
        SCRATCH_TEST(each_mistake_is_located_and_the_rest_counts),
        SCRATCH_TEST(unknown_names_only_warn),
        SCRATCH_TEST(what_is_not_an_object_is_refused),
        SCRATCH_TEST(a_pipe_is_not_waited_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
