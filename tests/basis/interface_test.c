/* The implementation against the interface, member by member. The implementation is not
 * type-checked, so calling everything stands in for that. */
#include "tests/basis/calls.h"
#include "tests/eval/harness.h"
#include "tests/support/assertions.h"

#include <stdio.h>

/* docs/basis.md has the same list. `use` is the concern of projects. */
static const char *const TYPES_ONLY[] = {
    "Posix",
    "Unix",
    "Windows",
    "Socket",
    "INetSock",
    "UnixSock",
    "GenericSock",
    "NetHostDB",
    "NetProtDB",
    "NetServDB",
    "SMLofNJ.IntervalTimer",
    "SMLofNJ.exportML",
    "SMLofNJ.exportFn",
    "SMLofNJ.SysInfo.getHeapSuffix",
    "Unsafe.getHdlr",
    "Unsafe.setHdlr",
    "Unsafe.blastRead",
    "Unsafe.blastWrite",
    "Unsafe.topLevelCont",
    "MLton.CharArray",
    "MLton.Word8Array",
    "MLton.GC.Statistics",
    "MLton.Itimer",
    "MLton.Pointer",
    "MLton.Process",
    "MLton.Rlimit",
    "MLton.Signal",
    "MLton.Syslog",
    "MLton.World",
    "MLton.equal",
    "MLton.hash",
    "MLton.size",
    "MLton.sizeAll",
    "MLton.Exn.getTopLevelHandler",
    "MLton.Exn.setTopLevelHandler",
    "MLton.ProcEnv.setgroups",
    "MLton.TextIO.inFd",
    "MLton.TextIO.outFd",
    "MLton.TextIO.newIn",
    "MLton.TextIO.newOut",
    "MLton.BinIO.inFd",
    "MLton.BinIO.outFd",
    "MLton.BinIO.newIn",
    "MLton.BinIO.newOut",
    "use",
    NULL,
};

/* These end the run, or promise a result of any type. */
static const char *const UNRULY[] = {
    "MLton.Exn.defaultTopLevelHandler",
    "MLton.Exn.topLevelHandler",
    "Unsafe.cast",
    "Unsafe.getVar",
    "Unsafe.Array.alloc",
    NULL,
};

enum { CALLS_PER_MEMBER = 6, CALL_FUEL = 20000, CALL_HEAP = 4 << 20 };

static int open_interface(void **state) {
    *state = interface_open();
    return 0;
}

static int close_interface(void **state) {
    interface_close(*state);
    return 0;
}

/* Expressions, compiled together, of which each run evaluates one. */
typedef struct Menu {
    Buffer text;
    VECTOR(const Member *) subjects;
} Menu;

typedef void Writer(Caller *caller, const Member *member, Menu *menu);
typedef void Judge(const Member *member, const Outcome *outcome);

static void begin_choice(Menu *menu, const Member *member) {
    buffer_format(&menu->text, "\n  [\"%zu\"] => ignore (", menu->subjects.count);
    VECTOR_PUSH(&menu->subjects, member);
}

static void end_choice(Menu *menu) {
    buffer_append(&menu->text, " ) |");
}

static void run_menu(const Menu *menu, Judge *judge, size_t endings[]) {
    Executable *executable = compile_text(buffer_text(&menu->text), (Setup){0});
    for (size_t i = 0; i < menu->subjects.count; i++) {
        char choice[32];
        (void)snprintf(choice, sizeof choice, "%zu", i);
        RunOptions options = {.fuel = CALL_FUEL,
                              .max_heap = CALL_HEAP,
                              .command_line = (const char *[]){"test", choice, NULL}};
        Outcome *outcome = executable_run(executable, &options);
        judge(menu->subjects.items[i], outcome);
        endings[outcome->ending]++;
        outcome_destroy(outcome);
    }
    executable_destroy(executable);
}

/* Counts in `endings` how the runs end. */
static void run_each(Caller caller, Writer *write, Judge *judge, size_t endings[]) {
    const Interface *interface = caller.interface;
    for (size_t i = 0; i < interface->members.count;) {
        Menu menu = {0};
        buffer_append(&menu.text, "val () = case CommandLine.arguments () of");
        for (size_t end = interface_group_end(interface, i); i < end; i++) {
            write(&caller, &interface->members.items[i], &menu);
        }
        buffer_append(&menu.text, " _ => raise Match");
        run_menu(&menu, judge, endings);
        buffer_release(&menu.text);
        VECTOR_RELEASE(&menu.subjects);
    }
}

static void write_mention(Caller *caller, const Member *member, Menu *menu) {
    (void)caller;
    begin_choice(menu, member);
    buffer_format(&menu->text, "op %s", member->path);
    end_choice(menu);
}

static void judge_mention(const Member *member, const Outcome *outcome) {
    if (!member_is_within(member, TYPES_ONLY)) {
        assert_ending_of(member->path, outcome, ENDING_FINISHES);
    } else if (member->binding->status == STATUS_VARIABLE) {
        assert_ending_of(member->path, outcome, ENDING_UNSUPPORTED);
        assert_contains(outcome->diagnostic->message, member->path);
    }
}

static void every_member_exists_or_is_named_as_missing(void **state) {
    size_t endings[ENDING_CANCELLED + 1] = {0};
    run_each((Caller){.interface = *state}, write_mention, judge_mention, endings);
    assert_true(endings[ENDING_FINISHES] > 4000);
}

static bool is_callable(const Member *member) {
    return !member_is_within(member, TYPES_ONLY) && !member_is_within(member, UNRULY);
}

/* A value that is shown is checked against its type. */
static void well_typed_calls_give_well_typed_results(void **state) {
    Caller caller = {.interface = *state, .temper = TEMPER_MILD};
    size_t results = 0;
    for (size_t i = 0; i < caller.interface->members.count;) {
        const char *subject = caller.interface->members.items[i].path;
        Buffer text = {0};
        for (size_t end = interface_group_end(caller.interface, i); i < end; i++) {
            const Member *member = &caller.interface->members.items[i];
            for (int turn = 0; turn < CALLS_PER_MEMBER && is_callable(member); turn++) {
                Buffer call = {0};
                if (write_call(&caller, member, &call)) {
                    buffer_format(&text, "val result = SOME (%s) handle _ => NONE;\n", call.bytes);
                }
                buffer_release(&call);
            }
        }
        RunOptions options = run_sandboxed();
        Evaluation evaluation =
            evaluate(buffer_text(&text), (Setup){.translation.shows_values = true, .run = options});
        assert_ending_of(subject, evaluation.outcome, ENDING_FINISHES);
        results += evaluation.outcome->value_count;
        evaluation_release(&evaluation);
        buffer_release(&text);
    }
    assert_true(results > 10000);
}

static void write_hostile_calls(Caller *caller, const Member *member, Menu *menu) {
    for (int turn = 0; turn < CALLS_PER_MEMBER && is_callable(member); turn++) {
        begin_choice(menu, member);
        assert_true(write_call(caller, member, &menu->text));
        end_choice(menu);
    }
}

static void judge_hostile_call(const Member *member, const Outcome *outcome) {
    if (outcome->ending == ENDING_UNSUPPORTED) {
        fail_msg("%s: %s", member->path, outcome->diagnostic->message);
    }
}

static void hostile_calls_end_in_an_orderly_way(void **state) {
    size_t endings[ENDING_CANCELLED + 1] = {0};
    run_each((Caller){.interface = *state, .temper = TEMPER_HOSTILE}, write_hostile_calls,
             judge_hostile_call, endings);
    assert_true(endings[ENDING_FINISHES] > 1000 && endings[ENDING_RAISES] > 1000);
    assert_true(endings[ENDING_WRONG] > 1000 && endings[ENDING_LIMIT] > 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_member_exists_or_is_named_as_missing),
        cmocka_unit_test(well_typed_calls_give_well_typed_results),
        cmocka_unit_test(hostile_calls_end_in_an_orderly_way),
    };
    return cmocka_run_group_tests(tests, open_interface, close_interface);
}
