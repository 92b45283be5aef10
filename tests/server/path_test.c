/* File names, and the stamps by which changes on disk are noticed. */
#include "server/system/file_status.h"
#include "server/system/links.h"
#include "server/system/respell.h"
#include "server/system/stamp.h"
#include "tests/support/scratch.h"
#include "typing/support/path.h"

#include <stdlib.h>
#include <unistd.h>

/* Takes over `path`. */
static void assert_path(char *path, const char *expected) {
    assert_string_equal(path, expected);
    free(path);
}

static void joining_tidies_a_path(void **state) {
    (void)state;
    assert_path(path_join("a//b/", "./c/../d"), "a/b/d");
    assert_path(path_join("a", "/b"), "/b");
    assert_path(path_join("a", "../../.."), "../..");
    assert_path(path_join("/a", "../../b"), "/b");
    assert_path(path_join(".", ""), ".");
    assert_path(path_parent("a.sml"), ".");
    assert_path(path_parent("/a.sml"), "/");
}

static void a_path_beside_a_file_keeps_its_name_as_written(void **state) {
    (void)state;
    Arena arena = {0};
    assert_string_equal(path_beside(&arena, "a/b/c.mlb", "./../d.sml"), "a/d.sml");
    assert_string_equal(path_beside(&arena, "c.mlb", "../../d.sml"), "../../d.sml");
    assert_string_equal(path_beside(&arena, "a/c.mlb", "/../d.sml"), "/d.sml");
    assert_string_equal(path_beside(&arena, "a/c.mlb", "b//"), "a/b/");
    assert_string_equal(path_beside(&arena, "a/c.mlb", ".."), "a/..");
    assert_string_equal(path_beside(&arena, "", ""), "");
    arena_release(&arena);
}

static void only_known_extensions_lose_their_case(void **state) {
    (void)state;
    assert_string_equal(path_extension("a.b/c.d.SML"), "sml");
    assert_string_equal(path_extension("a.ML"), "ML");
    assert_string_equal(path_extension("a.SMLX"), "SMLX");
    assert_string_equal(path_extension("a.sml/b"), "");
}

static void within_goes_by_whole_names(void **state) {
    (void)state;
    assert_true(path_is_within("/a/b", "/a"));
    assert_true(path_is_within("/a", "/"));
    assert_false(path_is_within("/ab", "/a"));
}

static void a_missing_file_behind_a_link_has_an_identity(void **state) {
    (void)state;
    scratch_write("real/a.sml", "");
    assert_int_equal(symlink("real", "link"), 0);
    assert_path(links_identity("link/a.sml"), scratch_path("real/a.sml"));
    assert_path(links_identity("link/new.sml"), scratch_path("real/new.sml"));
}

static void a_stamp_misses_no_quick_change_of_equal_size(void **state) {
    (void)state;
    Stamp stamp = {0};
    assert_true(stamp_renew(&stamp, "a.sml"));
    assert_false(stamp_renew(&stamp, "a.sml"));
    scratch_write("a.sml", "1");
    assert_true(stamp_renew(&stamp, "a.sml"));
    scratch_write("a.sml", "2");
    assert_true(stamp_renew(&stamp, "a.sml"));
}

static void resolving_follows_only_the_links_that_are_left(void **state) {
    (void)state;
    scratch_write("real/deep/a.sml", "");
    assert_int_equal(symlink("real/deep", "link") | symlink("link", "twice"), 0);
    assert_int_equal(symlink(scratch_path("real/deep"), "absolute") | symlink("loop", "loop"), 0);
    assert_path(links_resolve(".", "link/a.sml"), "link/a.sml");
    assert_path(links_resolve("twice", "../x.sml"), "real/x.sml");
    assert_path(links_resolve(".", "absolute/../x.sml"), scratch_path("real/x.sml"));
    assert_path(links_resolve_absolute("link/../../x.sml"), scratch_path("x.sml"));
    assert_path(links_resolve(".", "loop/../x.sml"), "x.sml");
}

static void respelling_finds_other_case_and_slashes(void **state) {
    (void)state;
    scratch_write("Src/Lib/a.SML", "");
    assert_null(respell_path("Src/Lib/a.SML"));
    assert_null(respell_path("src/lib/b.sml"));
    assert_null(respell_path(""));
    assert_path(respell_path("Src\\Lib\\a.SML"), "Src/Lib/a.SML");
    if (file_exists("src")) {
        skip(); /* This file system ignores case. */
    }
    scratch_write("src/lib/other.sml", "");
    assert_path(respell_path("./src/lib/../lib\\A.sml"), "./Src/Lib/../Lib/a.SML");
    assert_path(respell_path(scratch_path("src/lib/a.sml")), scratch_path("Src/Lib/a.SML"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joining_tidies_a_path),
        cmocka_unit_test(a_path_beside_a_file_keeps_its_name_as_written),
        cmocka_unit_test(only_known_extensions_lose_their_case),
        cmocka_unit_test(within_goes_by_whole_names),
        SCRATCH_TEST(a_missing_file_behind_a_link_has_an_identity),
        SCRATCH_TEST(a_stamp_misses_no_quick_change_of_equal_size),
        SCRATCH_TEST(resolving_follows_only_the_links_that_are_left),
        SCRATCH_TEST(respelling_finds_other_case_and_slashes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
