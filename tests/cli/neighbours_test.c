/* Loose files that need the files around them. */
#include "tests/cli/commands.h"

static void write_chain(void) {
    scratch_write("src/a.sml", "structure Main = struct val n = Middle.n + 1 end");
    scratch_write("src/m.sml", "structure Middle : NUMBER = struct val n = 1 +++ Base.n end");
    scratch_write("src/number.sig", "signature NUMBER = sig val n : int end");
    scratch_write("src/z.sml",
                  "infix +++ fun x +++ y = x + y structure Base = struct val n = 1 end");
}

static void loose_files_are_put_in_order(void **state) {
    (void)state;
    write_chain();
    assert_run(PRENEX("check"), "", 0, "");
    scratch_write("test/t.sml", "val s : string = Main.n");
    assert_run(PRENEX("check"), "", 1, "test/t.sml:1:18");
}

static void an_error_in_a_neighbour_is_reported_once(void **state) {
    (void)state;
    write_chain();
    scratch_write("src/number.sig", "signature NUMBER = sig val n : int end val x = 1 + true");
    assert_run(PRENEX("check"), "", 1, "\n1 error");
}

static void a_file_that_is_named_stands_alone(void **state) {
    (void)state;
    write_chain();
    assert_run(PRENEX("check", "src/a.sml"), "", 1, "m.sml");
}

static void a_loose_file_sees_the_project_beside_it(void **state) {
    (void)state;
    scratch_write("p.mlb", "$(SML_LIB)/basis/basis.mlb local hidden.sml in shown.sml end");
    scratch_write("hidden.sml", "val base = 1");
    scratch_write("shown.sml", "structure Shown = struct val n = base end");
    scratch_write("demo.sml", "val n = Shown.n + 1");
    assert_run(PRENEX("check"), "", 0, "");
    scratch_write("demo.sml", "val n = Shown.n ^ \"\"");
    assert_run(PRENEX("check"), "", 1, "type-mismatch");
}

static void a_forgotten_use_is_pointed_out(void **state) {
    (void)state;
    scratch_write("hw.sml", "fun older (x, y) = x < y");
    scratch_write("hwtest.sml", "val test = older (1, 2)");
    assert_run(PRENEX("check"), "", 1, "use \"hw.sml\";");
    assert_run(PRENEX("check", "hwtest.sml"), "", 1, "use \"hw.sml\";");
}

static void neighbours_that_need_each_other_are_an_error(void **state) {
    (void)state;
    scratch_write("a.sml", "structure A = struct val n = B.n end");
    scratch_write("b.sml", "structure B = struct val n = A.n end");
    assert_run(PRENEX("check"), "", 1, "unbound-structure");
}

static void an_error_names_the_company_of_its_file(void **state) {
    (void)state;
    scratch_write("stack.sml", "structure Stack = struct val empty = [] end fun length _ = \"n\"");
    scratch_write("main.sml", "val n = length Stack.empty + 1");
    assert_run(PRENEX("check"), "", 1, "it is checked after `stack.sml`");
}

static void a_distant_namesake_does_not_hide_a_compilers_structure(void **state) {
    (void)state;
    scratch_write("a/queue.sml", "structure Queue = struct val empty = 1 val isEmpty = 2 end");
    scratch_write("a/own.sml", "val n = Queue.isEmpty + 1");
    scratch_write("b/compilers.sml", "val q : int Queue.queue = Queue.mkQueue ()");
    scratch_write("b/own.sml", "val n = Queue.empty + 1");
    assert_run(PRENEX("check"), "", 0, "");
}

static void a_module_that_a_project_lacks_is_traced(void **state) {
    (void)state;
    scratch_write("p.cm", "Group is $/basis.cm a.sml");
    scratch_write("a.sml", "structure A = B structure M = IntRedBlackMap");
    scratch_write("b.sml", "structure B = struct end");
    assert_run(PRENEX("check", "p.cm"), "", 1, "`b.sml` declares it");
    assert_run(PRENEX("check", "p.cm"), "", 1, "`$/smlnj-lib.cm` declares it");
}

static void a_project_that_a_script_makes_reports_once(void **state) {
    (void)state;
    scratch_write("sources.cm", "Group is $/basis.cm gone.sml");
    scratch_write("run.sml", "CM.make \"sources.cm\";");
    assert_run(PRENEX("check"), "", 1, "\n1 error");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(loose_files_are_put_in_order),
        SCRATCH_TEST(an_error_in_a_neighbour_is_reported_once),
        SCRATCH_TEST(a_file_that_is_named_stands_alone),
        SCRATCH_TEST(a_loose_file_sees_the_project_beside_it),
        SCRATCH_TEST(a_forgotten_use_is_pointed_out),
        SCRATCH_TEST(neighbours_that_need_each_other_are_an_error),
        SCRATCH_TEST(an_error_names_the_company_of_its_file),
        SCRATCH_TEST(a_distant_namesake_does_not_hide_a_compilers_structure),
        SCRATCH_TEST(a_module_that_a_project_lacks_is_traced),
        SCRATCH_TEST(a_project_that_a_script_makes_reports_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
