/* File names, and the stamps by which changes on disk are noticed. */
#include "server/system/path.h"
#include "server/system/stamp.h"
#include "tests/support/scratch.h"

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
    assert_path(path_identity("link/a.sml"), scratch_path("real/a.sml"));
    assert_path(path_identity("link/new.sml"), scratch_path("real/new.sml"));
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joining_tidies_a_path),
        cmocka_unit_test(within_goes_by_whole_names),
        SCRATCH_TEST(a_missing_file_behind_a_link_has_an_identity),
        SCRATCH_TEST(a_stamp_misses_no_quick_change_of_equal_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
