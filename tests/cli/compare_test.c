#include "server/report/grid.h"
#include "server/report/prose.h"
#include "tests/cli/commands.h"

#include <string.h>

static const char CELL[] = "val cell = ref []\n"
                           "val () = (print \"set\\n\"; cell := [1])\n"
                           "val flags = map not (!cell)\n";

static void assert_fits(const char *text) {
    for (const char *line = text; *line; line = strchr(line, '\n') + 1) {
        assert_in_range(strcspn(line, "\n"), 0, PROSE_WIDTH);
    }
}

static void text_has_verdicts_runs_and_types(void **state) {
    (void)state;
    char *text = output_of(PRENEX("compare", "-"), CELL, 0);
    assert_starts_with(text, "discipline (* active)  verdict  run         reason\n---");
    assert_contains(text, "\ndamas-milner           unsound  goes wrong  ");
    assert_contains(text, "\nvalue-restriction *    rejects              ");
    assert_contains(text, "\nfomega                 accepts  finishes    ");
    assert_contains(text, "\ndamas-milner  set     line 3: ");
    assert_contains(text, "\ncell     line 1  'a list ref   damas-milner, fomega\n");
    assert_fits(text);
    free(text);
}

static void text_fits_whatever_the_program(void **state) {
    (void)state;
    Buffer name = {0};
    buffer_append_repeated(&name, 'x', 500);
    Buffer program = {0};
    buffer_format(&program,
                  "val %s = ref [] val () = %s := [{%s = 1}]\nval () = print \"\\027[2J%s\"",
                  name.bytes, name.bytes, name.bytes, name.bytes);
    char *text = output_of(PRENEX("compare", "-"), buffer_text(&program), 0);
    assert_contains(text, "<U+001B>[2Jxxx");
    assert_fits(text);
    free(text);
    buffer_release(&program);
    buffer_release(&name);
}

static void json_has_a_result_for_each_discipline(void **state) {
    (void)state;
    json_t *json = json_of(PRENEX("compare", "--format=json", "--discipline=tofte", "-"), CELL, 0);
    assert_json(json, "active", "'tofte'");
    const json_t *results = json_object_get(json, "results");
    assert_int_equal(json_array_size(results), 6);

    const json_t *unsound = json_array_get(results, 0);
    assert_json(unsound, "name", "'damas-milner'");
    assert_json(unsound, "verdict", "'unsound'");
    assert_json(unsound, "outcome", "'wrong'");
    assert_json(unsound, "output", "'set\\n'");
    assert_json(unsound, "stop.code", "'goes-wrong'");
    const json_t *diagnostics = json_object_get(unsound, "diagnostics");
    assert_json(json_array_get(diagnostics, 0), "code", "'unsound-generalization'");
    assert_json(json_array_get(diagnostics, 1), "code", "'goes-wrong'");

    const json_t *rejected = json_array_get(results, 1);
    assert_json(rejected, "verdict", "'rejects'");
    assert_json(rejected, "outcome", "null");
    assert_json(rejected, "output", "''");

    const json_t *difference = json_array_get(json_object_get(json, "differences"), 0);
    assert_json(difference, "name", "'cell'");
    assert_json(difference, "types.tofte", "'int list ref'");
    json_decref(json);
}

static void an_endless_program_runs_out_of_fuel(void **state) {
    (void)state;
    assert_run(PRENEX("compare", "-"), "val () = while true do ()", 0, "accepts  out of fuel");
}

static void markdown_keeps_text_as_text(void **state) {
    (void)state;
    Grid grid = {.column_count = 3, .is_code[2] = true};
    static const char *const CELLS[] = {
        "prose", "unused", "code", "<b> [a](b) `<i>`", "", "'a * <b>", "`a | b`\n", "", "`|*",
    };
    for (size_t i = 0; i < COUNT_OF(CELLS); i++) {
        grid_add(&grid, STYLE_PLAIN, "%s", CELLS[i]);
    }
    Buffer out = {0};
    grid_write_markdown(&grid, &out);
    assert_string_equal(buffer_text(&out), "| prose | code |\n"
                                           "| --- | --- |\n"
                                           "| \\<b> \\[a\\](b) `<i>` | `'a * <b>` |\n"
                                           "| \\`a \\| b\\`\\<U+000A> | \\`\\|\\* |\n");
    buffer_release(&out);
    grid_release(&grid);
    assert_run(PRENEX("compare", "--format=markdown", "-"), CELL, 0,
               "\n| damas-milner | unsound | goes wrong | ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(text_has_verdicts_runs_and_types),
        SCRATCH_TEST(text_fits_whatever_the_program),
        SCRATCH_TEST(json_has_a_result_for_each_discipline),
        SCRATCH_TEST(an_endless_program_runs_out_of_fuel),
        SCRATCH_TEST(markdown_keeps_text_as_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
