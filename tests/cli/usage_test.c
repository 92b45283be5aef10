/* Arguments, help, `explain`, and the manuals that must keep up with them. */
#include "server/cli/options.h"
#include "server/system/source_file.h"
#include "tests/cli/commands.h"

#include <string.h>

static void bad_usage_is_explained(void **state) {
    (void)state;
    assert_trouble((const char *const[]){PRENEX_EXECUTABLE, NULL}, "no command");
    assert_trouble(PRENEX("chek"), "`chek` is not a command");
    assert_trouble(PRENEX("types"), "needs a path");
    assert_trouble(PRENEX("check", "--stdio", "-"), "no option `--stdio`");
    assert_trouble(PRENEX("check", "-", "--format"), "needs a value");
    assert_trouble(PRENEX("check", "--strict=yes", "-"), "takes no value");
    assert_trouble(PRENEX("check", "--format=xml", "-"), "unknown format `xml`");
    assert_trouble(PRENEX("check", "--discipline=ml", "-"), "choose damas-milner, ");
    assert_trouble(PRENEX("check", "--strategy=lazy", "-"), "choose std-cbv, ");
    assert_trouble(PRENEX("compare", "--format=sarif", "-"), "choose text, json or markdown");
    assert_trouble(PRENEX("run", "--fuel=0", "-"), "a whole number");
    assert_trouble(PRENEX("types", "a.sml", "b.sml"), "only one path");
    assert_trouble(PRENEX("lsp", "a.sml"), "takes no paths");
    assert_trouble(PRENEX("lsp", "--clientProcessId=me"), "not a process id");
}

static void help_and_version_succeed(void **state) {
    (void)state;
    assert_run(PRENEX("--version"), "", 0, "prenex ");
    assert_run(PRENEX("--help"), "", 0, "  check ");
    assert_run(PRENEX("check", "--help"), "", 0, "--deny-warnings");
    assert_run(PRENEX("types", "-h"), "", 0, "tofte-simple");
    assert_run(PRENEX("lsp", "--help"), "", 0, "--stdio");
}

static void a_command_refuses_a_program_that_it_cannot_apply_to(void **state) {
    (void)state;
    scratch_write("a.sml", "");
    scratch_write("a.fw", "1");
    assert_trouble(PRENEX("run", "--strategy=ml-cbv", "a.sml"), "takes `--discipline`");
    assert_trouble(PRENEX("types", "--discipline=tofte", "a.fw"), "takes `--strategy`");
    assert_trouble(PRENEX("cps", "a.sml"), "takes an .fw file");
    assert_trouble(PRENEX("elaborate", "a.fw"), "takes an SML program");
    assert_trouble(PRENEX("types", "."), "directory");
    assert_trouble(PRENEX("compare", "nowhere.mlb"), "nowhere.mlb: No such file");
}

static void explain_prints_one_code_or_lists_all(void **state) {
    (void)state;
    assert_run(PRENEX("explain", "type-arity"), "", 0,
               "\n\n    val primes : list = [2, 3, 5]\n\nFix: ");
    assert_run(PRENEX("explain"), "", 0,
               "\nunbound-type            No type of this name is in scope.\n");
    assert_trouble(PRENEX("explain", "type-mismach"), "did you mean `type-mismatch`?");
    assert_trouble(PRENEX("explain", "E0308"), "`prenex explain` lists them");
    assert_trouble(PRENEX("explain", "a", "b"), "only one code");
}

/* Backslashes are dropped, since a man page has one before each dash. */
static void assert_describes_everything(const char *path) {
    Buffer page = {0};
    assert_int_equal(source_file_read(path, &page), 0);
    Buffer text = {0};
    for (size_t i = 0; i < page.length; i++) {
        buffer_append_bytes(&text, &page.bytes[i], page.bytes[i] != '\\');
    }
    for (const Command *const *command = COMMANDS; *command; command++) {
        assert_contains(buffer_text(&text), (*command)->name);
    }
    for (const CommandOption *option = OPTIONS; option->name; option++) {
        assert_contains(buffer_text(&text), option->name);
        for (size_t i = 0; option->choices && option->choices->at(i).name; i++) {
            assert_contains(buffer_text(&text), option->choices->at(i).name);
        }
    }
    buffer_release(&text);
    buffer_release(&page);
}

static void the_manuals_name_every_command_option_and_value(void **state) {
    (void)state;
    assert_describes_everything(PRENEX_SOURCE_DIR "/docs/command-line.md");
    assert_describes_everything(PRENEX_SOURCE_DIR "/packaging/prenex.1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(bad_usage_is_explained),
        SCRATCH_TEST(help_and_version_succeed),
        SCRATCH_TEST(a_command_refuses_a_program_that_it_cannot_apply_to),
        SCRATCH_TEST(explain_prints_one_code_or_lists_all),
        SCRATCH_TEST(the_manuals_name_every_command_option_and_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
