/* prenex.json: what it means, and where each mistake in it is reported. */
#include "server/project/configuration.h"
#include "server/project/configuration_lookup.h"
#include "server/project/disk.h"
#include "tests/support/scratch.h"

#include <sys/stat.h>
#include <unistd.h>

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

static void exclusion_holds_for_any_spelling(void **state) {
    (void)state;
    scratch_write("p/prenex.json", "{\"exclude\": [\"/bad/\", \"vendor/\", \"!bad/a.sml\"]}");
    scratch_write("p/bad/a.sml", "");
    scratch_write("elsewhere/v.sml", "");
    assert_int_equal(symlink("p", "alias") | symlink("p/bad", "into"), 0);
    assert_int_equal(symlink("../elsewhere", "p/vendor"), 0);
    Configuration *configuration = configuration_find(disk_reader(), "p/a.sml");
    static const char *const EXCLUDED[] = {
        "p/bad",      "p/bad/a.sml",       "./p/x/../bad//new/b.sml", "alias/bad/a.sml",
        "into/a.sml", "into/../bad/a.sml", "p/vendor/v.sml",          "alias/vendor/v.sml",
    };
    for (size_t i = 0; i < COUNT_OF(EXCLUDED); i++) {
        assert_true(configuration_excludes(configuration, EXCLUDED[i]));
    }
    assert_true(configuration_excludes(configuration, scratch_path("p/bad/a.sml")));
    static const char *const KEPT[] = {"p", "/", "p/x/bad/a.sml", "bad/a.sml", "into/../a.sml"};
    for (size_t i = 0; i < COUNT_OF(KEPT); i++) {
        assert_false(configuration_excludes(configuration, KEPT[i]));
    }
    assert_false(configuration_excludes(NULL, "p/bad/a.sml"));
    assert_reported(configuration, "");
}

static void a_pattern_without_effect_is_located(void **state) {
    (void)state;
    scratch_write("src/a.sml", "");
    assert_reported(
        load("{\"roots\": [\"*.cm\", \"src/*\", \"!old/**\", \"!a.sml\"],"
             " \"exclude\": [\"./x\", \"[a\", 1]}"),
        "error at \"*.cm\": the pattern `*.cm` matches no source or project file\n"
        "hint: a pattern does not find hidden, ignored or excluded files\n"
        "warning at \"!old/**\": the pattern `!old/**` matches none of the roots before it\n"
        "error at \"!a.sml\": the pattern `!a.sml` leaves no root\n"
        "warning at \"./x\": the pattern `./x` can match nothing: "
        "a pattern cannot go through `.` or `..`\n"
        "warning at \"[a\": the pattern `[a` can match nothing: "
        "a `[` is not closed, or names an unknown class\n"
        "error at 1: expected a pattern, as a string\n");
}

static void an_unreadable_root_gets_a_hint(void **state) {
    (void)state;
    scratch_write("src/A.sml", "");
    assert_reported(load("{\"roots\": [\"src/\", \"src\\\\A.sml\"]}"),
                    "error at \"src/\": cannot read the root `src/`: Is a directory\n"
                    "hint: write `src/**` for the programs in it\n"
                    "error at \"src\\\\A.sml\": cannot read the root `src\\A.sml`: "
                    "No such file or directory\nhint: did you mean `src/A.sml`?\n");
}

static void assert_discipline(const char *path, const char *expected) {
    Configuration *configuration = configuration_find(disk_reader(), path);
    assert_string_equal(configuration->discipline->name, expected);
    configuration_destroy(configuration);
}

static void other_letter_case_counts_unless_the_usual_name_is_there(void **state) {
    (void)state;
    scratch_write("prenex.json", "{\"discipline\": \"fomega\"}");
    scratch_write("p/preNex.JSON", "{\"discipline\": \"tofte\"}");
    assert_discipline("p/src/a.sml", "tofte");
    scratch_write("p/prenex.json", "{\"discipline\": \"by-name\"}");
    assert_discipline("p/src/a.sml", "by-name");
}

static void a_usual_spelling_is_found_in_a_very_large_directory(void **state) {
    (void)state;
    for (int i = 0; i < 3000; i++) {
        Buffer name = {0};
        buffer_format(&name, "%d.txt", i);
        scratch_write(buffer_text(&name), "");
        buffer_release(&name);
        if (i == 1500) {
            scratch_write("Prenex.json", "{\"discipline\": \"tofte\"}");
        }
    }
    assert_discipline("a.sml", "tofte");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_key_reaches_the_options),
        SCRATCH_TEST(each_mistake_is_located_and_the_rest_counts),
        SCRATCH_TEST(unknown_names_only_warn),
        SCRATCH_TEST(what_is_not_an_object_is_refused),
        SCRATCH_TEST(a_pipe_is_not_waited_for),
        SCRATCH_TEST(exclusion_holds_for_any_spelling),
        SCRATCH_TEST(a_pattern_without_effect_is_located),
        SCRATCH_TEST(an_unreadable_root_gets_a_hint),
        SCRATCH_TEST(other_letter_case_counts_unless_the_usual_name_is_there),
        SCRATCH_TEST(a_usual_spelling_is_found_in_a_very_large_directory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
