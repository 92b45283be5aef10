/* Every command on every kind of program, and prenex.json. */
#include "tests/cli/commands.h"
#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>

static const char EXPANSIVE[] = "val n = let val id = (fn x => x) (fn y => y) in id true; id 1 end";

static void write_programs(void) {
    scratch_write("lib/one.sml", "structure One = struct val n = 41 end");
    scratch_write("main.sml",
                  "structure Main = struct val () = print (Int.toString (One.n + 1)) end");
    scratch_write("a.mlb", "$(SML_LIB)/basis/basis.mlb lib/one.sml main.sml");
    scratch_write("a.cm", "Group is $/basis.cm main.sml lib/one.sml");
    scratch_write("load.sml", "use \"lib/one.sml\"; use \"main.sml\";");
    scratch_write("a.fw", "val n = 41; n + 1");
}

static void commands_take_every_kind_of_path(void **state) {
    (void)state;
    static const char *const PATHS[] = {"a.mlb", "a.cm", "load.sml", "a.fw"};
    write_programs();
    for (size_t i = 0; i < COUNT_OF(PATHS); i++) {
        assert_run(PRENEX("check", PATHS[i]), "", 0, "");
        assert_run(PRENEX("types", PATHS[i]), "", 0, "val n : ");
        assert_run(PRENEX("run", PATHS[i]), "", 0, "42");
        assert_run(PRENEX("trace", PATHS[i]), "", 0, "41 + 1");
        assert_run(PRENEX("compare", PATHS[i]), "", 0, "\nall        42\n");
    }
}

static void taking_two_types_for_one_checks_but_does_not_run(void **state) {
    (void)state;
    scratch_write("a.sml", "val text : char vector = \"s\"");
    assert_run(PRENEX("check", "a.sml"), "", 0, "non-standard");
    assert_refusal(PRENEX("run", "a.sml"), "", 1, "a.sml:1:26: error[not-supported]");
}

static void a_directory_is_its_roots_and_loose_files(void **state) {
    (void)state;
    write_programs();
    assert_run(PRENEX("check", "."), "", 0, "");
    scratch_write("lib/one.sml", "structure One = struct val n = missing end");
    scratch_write("loose.sml", "val x = Two.n");
    assert_run(PRENEX("check", "."), "", 1, "\n2 errors (5 programs checked)\n");
}

static void many_programs_are_reported_in_order(void **state) {
    (void)state;
    enum { COUNT = 100 };
    Buffer text = {0};
    for (int i = COUNT; i--;) {
        char path[32];
        (void)snprintf(path, sizeof path, "%03d.sml", i);
        buffer_append(&text, "val x = List.map (fn y => y + 1) [1, 2, 3]\n");
        Buffer program = {0};
        buffer_format(&program, "%sval y = missing", i % 2 ? "" : buffer_text(&text));
        scratch_write(path, buffer_text(&program));
        buffer_release(&program);
    }
    json_t *report = json_of(PRENEX("check", "--format=json", "."), "", 1);
    const json_t *list = json_object_get(report, "diagnostics");
    assert_int_equal(json_array_size(list), COUNT);
    for (size_t i = 1; i < COUNT; i++) {
        assert_true(strcmp(string_at(json_array_get(list, i - 1), "file"),
                           string_at(json_array_get(list, i), "file")) < 0);
    }
    json_decref(report);
    buffer_release(&text);
}

static void the_configuration_holds_for_every_command(void **state) {
    (void)state;
    scratch_write(
        "prenex.json",
        "{\"discipline\": \"tofte\", \"diagnostics\": {\"inexhaustive-match\": \"error\"}}");
    scratch_write("src/a.sml", EXPANSIVE);
    assert_run(PRENEX("check", "src/a.sml", "-"), EXPANSIVE, 0, "");
    assert_run(PRENEX("types", "src/a.sml"), "", 0, "val n : int");
    assert_run(PRENEX("run", "src/a.sml"), "", 0, "");
    assert_run(PRENEX("elaborate", "src/a.sml"), "", 0, "val n");
    assert_run(PRENEX("compare", "src/a.sml"), "", 0, "tofte *");
    assert_run(PRENEX("check", "--discipline=value-restriction", "src"), "", 1, "error[");
    assert_refusal(PRENEX("run", "-"), "fun f 1 = 1", 1, "error[inexhaustive-match]");
}

static void a_mistake_in_the_configuration_is_reported_once(void **state) {
    (void)state;
    scratch_write("prenex.json", "{\"discipline\": \"toft\"}");
    scratch_write("a.sml", "val () = print \"ran\"");
    scratch_write("src/b.sml", "");
    assert_run(PRENEX("check", "."), "", 1, "\n1 error (2 programs checked)\n");
    assert_refusal(PRENEX("run", "a.sml"), "", 1, "prenex.json:1:16: error[invalid-configuration]");
}

static void the_strategy_decides_how_fomega_runs(void **state) {
    (void)state;
    static const char ABORT[] = "(\\x: Int. 1) (abort {Int} 2)";
    assert_run(PRENEX("run", "--strategy=std-cbv", "-"), ABORT, 0, "2\n");
    assert_run(PRENEX("run", "--strategy=std-cbn", "-"), ABORT, 0, "1\n");
}

static void translations_can_be_piped(void **state) {
    (void)state;
    char *text = output_of(PRENEX("elaborate", "-"), "val () = print (Int.toString (6 * 7))", 0);
    assert_run(PRENEX("run", "-"), text, 0, "42");
    free(text);

    scratch_write("a.fw", "(\\x: Int. x + 1) 41");
    char *plain = output_of(PRENEX("cps", "a.fw"), "", 0);
    char *optimized = output_of(PRENEX("cps", "--optimize", "a.fw"), "", 0);
    assert_true(strlen(optimized) < strlen(plain));
    assert_run(PRENEX("run", "--strategy=std-cbn", "-"), plain, 0, "42\n");
    assert_run(PRENEX("run", "--strategy=ml-cbv", "-"), optimized, 0, "42\n");
    free(plain);
    free(optimized);
}

static void a_translation_that_is_refused_prints_nothing(void **state) {
    (void)state;
    assert_refusal(PRENEX("elaborate", "-"), "structure S = struct end", 1, "covers the Core");
    assert_refusal(PRENEX("elaborate", "-"), "val x = missing", 1, "error[unbound-value]");
    assert_refusal(PRENEX("cps", "--strategy=std-cbv", "-"), "set new_prompt {Int} in 1", 1,
                   "error[not-convertible]");
}

static void a_trace_gives_output_a_line_of_its_own(void **state) {
    (void)state;
    assert_run(PRENEX("trace", "-"), "val () = print \"mine\" val n = 1 + 1", 0, "\nmine\n");
}

static void a_run_that_goes_wrong_quotes_its_file_once(void **state) {
    (void)state;
    static const char CELL[] = "val c = ref []\nval () = c := [1]\nval b = not (hd (!c))";
    Run run = process_run(PRENEX("run", "--discipline=damas-milner", "--no-check", "-"), CELL);
    assert_int_equal(run.status, 4);
    assert_contains(run.errors, "to blame");
    assert_null(strstr(run.errors, "-->"));
    run_release(&run);
}

static void a_program_gets_its_arguments(void **state) {
    (void)state;
    assert_run(PRENEX("run", "-", "one", "--", "--two"),
               "val () = print (String.concatWith \",\" (CommandLine.arguments ()))", 0,
               "one,--two");
}

/* A sanitizer reserves more address space than any such limit allows. */
#ifndef PRENEX_SANITIZED
static void the_heap_fits_a_limit_on_address_space(void **state) {
    (void)state;
    const char *const command[] = {"/bin/sh", "-c", "ulimit -v 800000 && exec \"$0\" run -",
                                   PRENEX_EXECUTABLE, NULL};
    Run run = process_run(command, "fun f n : int = 1 + f n val x = f 0");
    assert_int_equal(run.status, 5);
    assert_non_null(strstr(run.errors, "out-of-heap"));
    run_release(&run);
}
#endif

static void a_run_follows_the_scopes_of_a_project(void **state) {
    (void)state;
    scratch_write("p.mlb", "first.sml local hidden.sml in visible.sml end\n"
                           "local library.mlb in structure T = S structure L = List end main.sml");
    scratch_write("first.sml", "val x = \"a\"");
    scratch_write("hidden.sml", "val x = \"b\"");
    scratch_write("visible.sml", "val y = x");
    scratch_write("library.mlb", "library.sml");
    scratch_write("library.sml", "structure S = struct val z = \"c\" fun f () = x end");
    scratch_write("main.sml", "val () = L.app print [x, y, T.z] val _ = T.f ()");
    Run run = process_run(PRENEX("run", "--no-check", "p.mlb"), "");
    assert_string_equal(run.output, "abc");
    assert_contains(run.errors, "library.sml:1:45: error[goes-wrong]");
    run_release(&run);
}

static void a_project_is_one_phrase(void **state) {
    (void)state;
    scratch_write("p.mlb", "first.sml second.sml");
    scratch_write("first.sml", "datatype t = K of t SMLofNJ.Cont.cont * int\n"
                               "val K (k, n) = SMLofNJ.Cont.callcc (fn k => K (k, 1));");
    scratch_write("second.sml", "print (Int.toString n);\n"
                                "if n < 3 then SMLofNJ.Cont.throw k (K (k, n + 1)) else ();");
    assert_run(PRENEX("run", "p.mlb"), "", 0, "123");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(commands_take_every_kind_of_path),
        SCRATCH_TEST(taking_two_types_for_one_checks_but_does_not_run),
        SCRATCH_TEST(a_directory_is_its_roots_and_loose_files),
        SCRATCH_TEST(many_programs_are_reported_in_order),
        SCRATCH_TEST(the_configuration_holds_for_every_command),
        SCRATCH_TEST(a_mistake_in_the_configuration_is_reported_once),
        SCRATCH_TEST(the_strategy_decides_how_fomega_runs),
        SCRATCH_TEST(translations_can_be_piped),
        SCRATCH_TEST(a_translation_that_is_refused_prints_nothing),
        SCRATCH_TEST(a_trace_gives_output_a_line_of_its_own),
        SCRATCH_TEST(a_run_that_goes_wrong_quotes_its_file_once),
        SCRATCH_TEST(a_program_gets_its_arguments),
#ifndef PRENEX_SANITIZED
        SCRATCH_TEST(the_heap_fits_a_limit_on_address_space),
#endif
        SCRATCH_TEST(a_run_follows_the_scopes_of_a_project),
        SCRATCH_TEST(a_project_is_one_phrase),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
