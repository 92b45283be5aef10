/* What a sandboxed program can reach, and the limits inside primitives. */
#include "server/cli/console.h"
#include "tests/eval/harness.h"
#include "tests/support/scratch.h"

#include <fcntl.h>
#include <fenv.h>
#include <stdlib.h>
#include <unistd.h>

static void assert_sandbox_prints(const char *text, const char *expected) {
    RunOptions options = run_sandboxed();
    Evaluation evaluation =
        evaluate(text, (Setup){.translation.shows_values = true, .run = options});
    assert_ending_of(text, evaluation.outcome, ENDING_FINISHES);
    assert_string_equal(buffer_text(&evaluation.outcome->output), expected);
    evaluation_release(&evaluation);
}

static void files_and_processes_are_refused(void **state) {
    (void)state;
    static const char *const ATTEMPTS[] = {
        "TextIO.openIn \"present\"",
        "TextIO.openOut \"made\"",
        "BinIO.openAppend \"made\"",
        "OS.FileSys.remove \"present\"",
        "OS.FileSys.rename {old = \"present\", new = \"made\"}",
        "OS.FileSys.mkDir \"made\"",
        "OS.FileSys.rmDir \"directory\"",
        "OS.FileSys.openDir \".\"",
        "OS.FileSys.chDir \"directory\"",
        "OS.FileSys.getDir ()",
        "OS.FileSys.fullPath \".\"",
        "OS.FileSys.fileSize \"present\"",
        "OS.FileSys.access (\"present\", [])",
        "OS.FileSys.readLink \"link\"",
        "OS.FileSys.setTime (\"present\", NONE)",
        "OS.FileSys.setTime (\"present\", SOME Time.zeroTime)",
        "MLton.TextIO.mkstemp \"made\"",
        "OS.Process.system \"touch made\"",
        "OS.IO.poll ([], SOME Time.zeroTime)",
        "MLton.ProcEnv.setenv {name = \"PRENEX_TEST\", value = \"changed\"}",
    };
    scratch_write("present", "");
    scratch_write("directory/inner", "");
    assert_int_equal(symlink("present", "link"), 0);
    for (size_t i = 0; i < COUNT_OF(ATTEMPTS); i++) {
        Buffer text = {0};
        buffer_format(&text,
                      "val () = ignore (%s handle IO.Io {cause, ...} => raise cause)\n"
                      "  handle OS.SysErr (message, NONE) => print message",
                      ATTEMPTS[i]);
        assert_sandbox_prints(text.bytes, "A sandboxed run has no files or processes");
        buffer_release(&text);
    }
    assert_int_equal(access("present", F_OK), 0);
    assert_int_equal(access("made", F_OK), -1);
}

static void the_surroundings_are_empty(void **state) {
    (void)state;
    setenv("PRENEX_TEST", "visible", true);
    setenv("TZ", "EST5", true);
    assert_sandbox_prints("val () = print (getOpt (OS.Process.getEnv \"PRENEX_TEST\", \"unset\"))",
                          "unset");
    assert_sandbox_prints("val () = print (Date.fmt \"%H %Z\" (Date.fromTimeLocal Time.zeroTime))",
                          "00 UTC");
    assert_sandbox_prints("val () = print (TextIO.inputAll TextIO.stdIn ^ \".\")", ".");
    assert_sandbox_prints("val () = (OS.Process.sleep (Time.fromSeconds 100000); print \"awake\")",
                          "awake");
}

static void assert_stopped(const char *expression, RunOptions options, DiagnosticCode code) {
    Buffer text = {0};
    buffer_format(&text,
                  "fun letters count = StringCvt.padLeft #\"a\" count \"\"\n"
                  "val () = ignore (%s)",
                  expression);
    Evaluation evaluation =
        evaluate(text.bytes, (Setup){.translation.shows_values = true, .run = options});
    assert_ending_of(expression, evaluation.outcome, ENDING_LIMIT);
    assert_int_equal(evaluation.outcome->diagnostic->code, code);
    evaluation_release(&evaluation);
    buffer_release(&text);
}

static void one_call_cannot_outgrow_the_heap(void **state) {
    (void)state;
    static const char *const GREEDY[] = {
        "Array.array (1000000000, 0)",
        "Word8Array.array (1000000000, 0w0)",
        "Array2.array (30000, 30000, 0)",
        "Vector.tabulate (1000000000, fn i => i)",
        "letters 1000000000",
        "explode (letters 1000000)",
        "String.concatWith (letters 100000) (List.tabulate (10000, fn _ => \"\"))",
        "IntInf.pow (10, 1000000000)",
        "IntInf.pow (10, valOf Int.maxInt)",
        "IntInf.<< (1, Word.fromInt ~1)",
        "Real.fmt (StringCvt.FIX (SOME 1000000000)) 1.0",
    };
    for (size_t i = 0; i < COUNT_OF(GREEDY); i++) {
        assert_stopped(GREEDY[i], (RunOptions){.max_heap = 8 << 20}, CODE_OUT_OF_HEAP);
    }
}

/* Making each argument takes a small part of the fuel. */
static void one_call_cannot_outlast_the_fuel(void **state) {
    (void)state;
    static const char *const SLOW[] = {
        "String.isSubstring (letters 100000 ^ \"b\") (letters 1000000)",
        "IntInf.pow (3, 10000000)",
        "IntInf.toString (IntInf.<< (1, 0w10000000))",
        "explode (letters 1000000)",
    };
    for (size_t i = 0; i < COUNT_OF(SLOW); i++) {
        assert_stopped(SLOW[i], (RunOptions){.fuel = 200000}, CODE_OUT_OF_FUEL);
    }
}

static void a_run_leaves_nothing_behind(void **state) {
    (void)state;
    int lowest_free = open(".", O_RDONLY);
    close(lowest_free);
    Evaluation evaluation =
        evaluate("val () = IEEEReal.setRoundingMode IEEEReal.TO_ZERO\n"
                 "val _ = (TextIO.openIn \".\"; OS.Process.terminate OS.Process.success) : unit",
                 (Setup){.run.console = &STANDARD_CONSOLE});
    assert_ending_of("terminate", evaluation.outcome, ENDING_EXITS);
    assert_int_equal(fegetround(), FE_TONEAREST);
    assert_int_equal(fcntl(lowest_free, F_GETFD), -1);
    evaluation_release(&evaluation);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(files_and_processes_are_refused),
        cmocka_unit_test(the_surroundings_are_empty),
        cmocka_unit_test(one_call_cannot_outgrow_the_heap),
        cmocka_unit_test(one_call_cannot_outlast_the_fuel),
        SCRATCH_TEST(a_run_leaves_nothing_behind),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
