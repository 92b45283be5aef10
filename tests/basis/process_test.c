/* How a program begins and ends, seen from outside its process. */
#include "tests/support/process.h"
#include "tests/support/scratch.h"

static void assert_run(const char *text, int status, const char *output) {
    scratch_write("program.sml", text);
    Run run = process_run(PRENEX("run", "program.sml", "one", "two words"), "");
    assert_string_equal(run.output, output);
    assert_int_equal(run.status, status);
    run_release(&run);
}

static void arguments_arrive(void **state) {
    (void)state;
    assert_run("val () = print (String.concatWith \"|\" (CommandLine.name () :: "
               "CommandLine.arguments ()))",
               0, "program.sml|one|two words");
}

#define ACTIONS                                                                                    \
    "val () = OS.Process.atExit (fn () => print \"first\")\n"                                      \
    "val () = OS.Process.atExit (fn () => raise Div)\n"                                            \
    "val () = OS.Process.atExit (fn () => (OS.Process.atExit (fn () => print \"late\"); print "    \
    "\"last \"))\n"

static void exit_actions_run_in_reverse(void **state) {
    (void)state;
    assert_run(ACTIONS, 0, "last first");
    assert_run(ACTIONS "val () = OS.Process.exit OS.Process.failure", 1, "last first");
    assert_run(ACTIONS "val () = OS.Process.exit (OS.Process.system \"exit 7\")", 7, "last first");
    assert_run(ACTIONS "val () = OS.Process.terminate OS.Process.success", 0, "");
}

static void open_streams_are_flushed_at_the_end(void **state) {
    (void)state;
    const char *show = "val () = print (TextIO.inputAll (TextIO.openIn \"log\"))";
    assert_run("val () = TextIO.output (TextIO.stdOut, \"no newline\")", 0, "no newline");
    assert_run("val () = TextIO.output (TextIO.openOut \"log\", \"kept\")", 0, "");
    assert_run(show, 0, "kept");
    assert_run("val () = (TextIO.output (TextIO.openOut \"log\", \"raised\"); raise Div)", 3, "");
    assert_run(show, 0, "raised");
}

static void output_keeps_its_order(void **state) {
    (void)state;
    assert_run(
        "val _ = (TextIO.output (TextIO.stdOut, \"a\"); print \"b\"; OS.Process.system \"echo c\")",
        0, "abc\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(arguments_arrive),
        SCRATCH_TEST(exit_actions_run_in_reverse),
        SCRATCH_TEST(open_streams_are_flushed_at_the_end),
        SCRATCH_TEST(output_keeps_its_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
