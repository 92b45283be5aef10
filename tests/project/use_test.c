/* Which calls of `use` and CM.make are followed. */
#include "tests/project/harness.h"

#define PARTS "src/a.sml", "infix +++ fun x +++ y = x + y", "src/b.sml", "val b = 1 +++ 2"
#define THEN_MISTAKEN ";\nval s : string = b"

/* The mistake shows that `b` has its type, and is not merely excused. */
#define assert_followed(calls)                                                                     \
    assert_reports("main.sml:2 type-mismatch", "main.sml", calls THEN_MISTAKEN, PARTS)

static void a_constant_path_is_followed(void **state) {
    (void)state;
    assert_followed("val () = (use \"src/a.sml\"; use \"src/b\")");
    assert_followed("app (fn name => use (\"src/\" ^ name ^ \".sml\")) [\"a\", \"b\"]");
    assert_followed("val root = \"src\"; fun load name = use (OS.Path.concat (root, name)); "
                    "load \"a.sml\"; load \"b.sml\"");
    assert_followed("List.map use [concat [\"src/\", \"a.sml\"], \"src/b.sml\"]");
    assert_followed("OS.FileSys.chDir \"src\"; use \"a.sml\"; use \"b.sml\"");
}

static void a_path_may_start_above_the_root(void **state) {
    (void)state;
    assert_clean("test/main.sml", "use \"src/a.sml\"; val three = 1 +++ 2", PARTS);
}

static void cm_make_brings_in_the_exports(void **state) {
    (void)state;
    assert_reports("main.sml:2 unbound-structure", "main.sml",
                   "CM.make \"p.cm\"; val n = Shown.n\nval m = Hidden.n", "p.cm",
                   "Library structure Shown is a.sml", "a.sml",
                   "structure Hidden = struct val n = 1 end structure Shown = Hidden");
}

static void a_call_that_is_not_followed_excuses_later_names(void **state) {
    (void)state;
    assert_warns("main.sml:1 unfollowed-use", "main.sml",
                 "app use (CommandLine.arguments ());\nval x = Other.f y");
    assert_warns("main.sml:1 unfollowed-use", "main.sml",
                 "if OS.FileSys.isDir \"src\" then use \"src/a.sml\" else ();\nval x = y", PARTS);
    assert_rejects("main.sml:1 unbound-value, main.sml:2 unfollowed-use", "main.sml",
                   "val x = y;\napp use (CommandLine.arguments ());");
}

static void a_function_of_the_program_is_not_use(void **state) {
    (void)state;
    assert_clean("main.sml", "fun use name = size name; use \"absent.sml\";");
}

static void endless_computation_of_a_path_is_given_up(void **state) {
    (void)state;
    assert_warns("main.sml:2 unfollowed-use", "main.sml",
                 "fun grow path = grow (path ^ path);\nuse (grow \"a\");");
}

static void a_structure_may_load(void **state) {
    (void)state;
    assert_followed("structure B = struct val () = app use [\"src/a.sml\", \"src/b.sml\"] end");
    assert_followed("structure B = struct val root = \"src/\" fun go name = use (root ^ name) end; "
                    "B.go \"a.sml\"; B.go \"b.sml\"");
    assert_clean("main.sml", "structure F = struct fun live {def, use} = use def end");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_constant_path_is_followed),
        cmocka_unit_test(a_path_may_start_above_the_root),
        cmocka_unit_test(cm_make_brings_in_the_exports),
        cmocka_unit_test(a_call_that_is_not_followed_excuses_later_names),
        cmocka_unit_test(a_function_of_the_program_is_not_use),
        cmocka_unit_test(endless_computation_of_a_path_is_given_up),
        cmocka_unit_test(a_structure_may_load),
    };
    return RUN_SUITE(tests);
}
