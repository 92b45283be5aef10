/* The executable under `ulimit -v`. Sanitizers need far more address space, and so skip it all. */
#include "tests/support/editor.h"
#include "tests/support/scratch.h"

#include <stdlib.h>
#include <string.h>

#define UNDER(limit, ...)                                                                          \
    ((const char *const[]){"/bin/sh", "-c", (limit), PRENEX_EXECUTABLE, __VA_ARGS__, NULL})
#define LIMITED(...) UNDER("ulimit -v 204800 && exec \"$0\" \"$@\"", __VA_ARGS__)
#define STARVED(...) UNDER("ulimit -v 30000 && exec \"$0\" \"$@\"", __VA_ARGS__)

static const char ONE_LINE[] = "val answer = (print \"hello\"; 6 * 7)\n";

static void need_limits(void) {
#if defined(PRENEX_SANITIZED) || !defined(__linux__)
    skip();
#endif
}

/* `part` may be on either stream. */
static void assert_ends(const char *const *command, int status, const char *part) {
    Run run = process_run(command, "");
    assert_contains(*run.errors ? run.errors : run.output, part);
    assert_int_equal(run.status, status);
    run_release(&run);
}

typedef struct Nest {
    const char *path;
    const char *start;
    const char *before;
    const char *middle;
    const char *after;
} Nest;

static const Nest BRACKETS = {"a.sml", "val x = ", "(", "1", ")"};

/* The caller frees it. */
static char *nest_text(Nest nest, size_t depth) {
    Buffer text = {0};
    buffer_append(&text, nest.start);
    for (size_t i = 0; i < depth; i++) {
        buffer_append(&text, nest.before);
    }
    buffer_append(&text, nest.middle);
    for (size_t i = 0; i < depth; i++) {
        buffer_append(&text, nest.after);
    }
    return buffer_take(&text);
}

static void write_nest(Nest nest, size_t depth) {
    char *text = nest_text(nest, depth);
    scratch_write(nest.path, text);
    free(text);
}

static void one_line_is_checked_and_run(void **state) {
    (void)state;
    need_limits();
    scratch_write("a.sml", ONE_LINE);
    assert_ends(LIMITED("check", "a.sml"), 0, "");
    assert_ends(LIMITED("types", "a.sml"), 0, "val answer : int");
    assert_ends(LIMITED("run", "a.sml"), 0, "hello");
    assert_ends(STARVED("run", "a.sml"), 0, "hello");
    assert_ends(UNDER("ulimit -d 204800 && exec \"$0\" \"$@\"", "run", "a.sml"), 0, "hello");
}

static void every_thread_of_a_search_has_the_same_limits(void **state) {
    (void)state;
    need_limits();
    enum { FILES = 16 };
    for (int i = 0; i < FILES; i++) {
        char path[] = "?.sml";
        path[0] = (char)('a' + i);
        write_nest((Nest){path, "val x = ", "(", "1", ")"}, 2000);
    }
    Run run = process_run(LIMITED("check", "."), "");
    int count = 0;
    for (const char *at = run.output; (at = strstr(at, "limit of 1250 levels")); at++) {
        count++;
    }
    assert_string_equal(run.errors, "");
    assert_int_equal(count, FILES);
    assert_int_equal(run.status, 1);
    run_release(&run);
}

static void the_limits_follow_the_stack(void **state) {
    (void)state;
    need_limits();
    write_nest(BRACKETS, 9000);
    assert_ends(UNDER("ulimit -v 1048576 && exec \"$0\" \"$@\"", "types", "a.sml"), 0, "x : int");
    assert_ends(LIMITED("check", "a.sml"), 1, "limit of 1250 levels of nesting");
    assert_ends(STARVED("check", "a.sml"), 1, "limit of 156 levels of nesting");
}

/* Each is given with the greatest depth that the limits allow, in round figures. */
static void depth_up_to_a_limit_works_and_beyond_it_is_reported(void **state) {
    (void)state;
    need_limits();
    static const struct {
        Nest nest;
        size_t depth;
    } CASES[] = {
        {{"a.sml", "val x = ", "[", "1", "]"}, 1240},
        {{"a.sml", "val x = ", "fn y => ", "1", ""}, 1240},
        {{"a.sml", "val x = ", "let val y = ", "1", " in y end"}, 620},
        {{"a.sml", "val x = ", "", "1", " + 1"}, 12490},
        {{"a.sml", "val x = ", "if false then 0 else ", "1", ""}, 12490},
        {{"a.sml", "type t = ", "", "int", " list"}, 12490},
        {{"a.sml", "", "structure S = struct ", "val x = 1", " end"}, 620},
        {{"a.fw", "", "(", "1", ")"}, 1240},
        {{"a.fw", "", "let y = 1 in ", "1", ""}, 12490},
        {{"a.mlb", "", "local ", "", " in end "}, 1240},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Nest nest = CASES[i].nest;
        write_nest(nest, CASES[i].depth);
        assert_ends(LIMITED("run", nest.path), 0, "");
        write_nest(nest, 7 * CASES[i].depth);
        assert_ends(LIMITED("check", nest.path), 1, "[limit-exceeded]");
    }
}

static void a_run_that_exhausts_memory_is_out_of_heap(void **state) {
    (void)state;
    need_limits();
    static const char *const PROGRAMS[] = {
        "val x = IntInf.pow (3, 2000000000)",
        "val x = IntInf.<< (1, 0w3000000000)",
        "fun square (x : IntInf.int) = square (x * x) val x = square (IntInf.<< (3, 0w9999))",
        "val x = IntInf.toString (IntInf.<< (1, 0w300000000))",
        "fun grow list = grow (1 :: list) val x = grow []",
        "fun double text = double (text ^ text) val x = double \"a\"",
    };
    for (size_t i = 0; i < COUNT_OF(PROGRAMS); i++) {
        scratch_write("a.sml", PROGRAMS[i]);
        assert_ends(STARVED("run", "a.sml"), 5, "[out-of-heap]");
        assert_ends(STARVED("run", "--max-heap", "100000", "a.sml"), 5,
                    "[out-of-heap]: out of heap: the system has no more memory");
    }
}

static void the_server_checks_runs_and_outlives_a_greedy_program(void **state) {
    (void)state;
    need_limits();
    static const char URI[] = "untitled:a.sml";
    Editor editor = editor_launch(LIMITED("lsp"));
    (void)EDITOR_CALL(&editor, "initialize", "{}");
    editor_open(&editor, URI, ONE_LINE);
    assert_contains(editor_lenses(&editor, URI), "answer = 42 : int");
    editor_open(&editor, URI, "fun grow list = grow (1 :: list) val x : int = grow []");
    assert_contains(editor_lenses(&editor, URI), "the program needs more than 25 MB");
    char *deep = nest_text(BRACKETS, 9000);
    editor_open(&editor, URI, deep);
    (void)editor_await_codes(&editor, URI, "limit-exceeded");
    free(deep);
    editor_stop(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(one_line_is_checked_and_run),
        SCRATCH_TEST(every_thread_of_a_search_has_the_same_limits),
        SCRATCH_TEST(the_limits_follow_the_stack),
        SCRATCH_TEST(depth_up_to_a_limit_works_and_beyond_it_is_reported),
        SCRATCH_TEST(a_run_that_exhausts_memory_is_out_of_heap),
        cmocka_unit_test(the_server_checks_runs_and_outlives_a_greedy_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
