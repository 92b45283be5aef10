/* Which files `check` finds in a directory, and how it follows the paths that it is given. */
#include "tests/cli/commands.h"
#include "typing/support/buffer.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Gives each of the paths, which spaces separate, one error. */
static void write_bad(const char *paths) {
    while (*paths) {
        size_t length = strcspn(paths, " ");
        char *path = memory_copy_text(paths, length);
        scratch_write(path, "val x = missing\n");
        free(path);
        paths += length + (paths[length] == ' ');
    }
}

/* `expected` has the file of each diagnostic, with a space after it. */
static void assert_checks(const char *path, const char *expected) {
    json_t *report = json_of(PRENEX("check", "--format=json", path), "", *expected ? 1 : 0);
    const json_t *list = json_object_get(report, "diagnostics");
    Buffer files = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        buffer_format(&files, "%s ", string_at(json_array_get(list, i), "file"));
    }
    assert_string_equal(buffer_text(&files), expected);
    buffer_release(&files);
    json_decref(report);
}

static void no_path_means_the_working_directory(void **state) {
    (void)state;
    assert_trouble(PRENEX("check"), ".: holds no .sml");
    write_bad("src/a.sml");
    assert_run(PRENEX("check"), "", 1, "./src/a.sml:1:9: error[unbound-value]");
}

static void what_is_excluded_is_checked_only_by_name(void **state) {
    (void)state;
    scratch_write("prenex.json", "{\"exclude\": [\"bad/\", \"*.old.sml\", \"!/keep.old.sml\"]}");
    write_bad("a.old.sml bad/b.sml bad/b.old.sml keep.old.sml src/bad/c.sml src/d.sml");
    assert_checks(".", "./keep.old.sml ./src/d.sml ");
    assert_checks("src", "src/d.sml ");
    assert_checks("a.old.sml", "a.old.sml ");
    assert_checks("bad", "bad/b.sml ");
}

static void only_the_nearest_configuration_excludes(void **state) {
    (void)state;
    scratch_write("prenex.json", "{\"exclude\": [\"a.sml\"]}");
    scratch_write("sub/PRENEX.json", "{\"exclude\": [\"/b.sml\"]}");
    write_bad("a.sml b.sml sub/a.sml sub/b.sml");
    assert_checks(".", "./b.sml ./sub/a.sml ");
}

static void ignore_files_count_up_to_the_top_of_the_repository(void **state) {
    (void)state;
    scratch_write(".gitignore", "a.sml");
    scratch_write("r/.git/info/exclude", "b.sml\nc.sml");
    scratch_write("r/.gitignore", "!c.sml\n/src/d.sml\ne.sml\nout/");
    scratch_write("r/src/.gitignore", "!e.sml\nf.sml");
    write_bad("r/src/a.sml r/src/b.sml r/src/c.sml r/src/d.sml r/src/e.sml r/src/f.sml");
    write_bad("r/src/out/e.sml r/src/out/f.sml");
    assert_checks("r/src", "r/src/a.sml r/src/c.sml r/src/e.sml ");
    assert_checks(".", "./r/src/a.sml ./r/src/c.sml ./r/src/e.sml ");
    assert_checks("r/src/out", "r/src/out/e.sml ");
    assert_int_equal(symlink("r/src", "link"), 0);
    assert_checks("link", "link/a.sml link/c.sml link/e.sml ");
}

static void outside_a_repository_only_the_searched_tree_counts(void **state) {
    (void)state;
    scratch_write(".gitignore", "a.sml");
    write_bad("src/a.sml src/b.sml");
    assert_checks(".", "./src/b.sml ");
    assert_checks("src", "src/a.sml src/b.sml ");
}

static void a_linked_worktree_shares_the_private_patterns(void **state) {
    (void)state;
    scratch_write("main/.git/info/exclude", "a.sml");
    scratch_write("main/.git/worktrees/w/commondir", "../..\n");
    scratch_write("w/.git", "gitdir: ../main/.git/worktrees/w\n");
    write_bad("w/a.sml w/b.sml");
    assert_checks("w", "w/b.sml ");
}

static void an_ignored_file_that_is_listed_is_read(void **state) {
    (void)state;
    scratch_write(".gitignore", "gen/");
    scratch_write("app.mlb", "gen/a.sml");
    write_bad("gen/a.sml gen/b.sml");
    assert_checks(".", "gen/a.sml ");
    assert_int_equal(unlink("app.mlb"), 0);
    scratch_write("prenex.json", "{\"roots\": [\"gen/b.sml\"]}");
    assert_checks(".", "gen/b.sml ");
}

static void skipping_everything_is_explained(void **state) {
    (void)state;
    scratch_write(".gitignore", "gen/");
    scratch_write("gen/notes.txt", "");
    assert_trouble(PRENEX("check", "."), "holds no .sml");
    write_bad("gen/a.sml");
    assert_trouble(PRENEX("check", "."), "every source and project file is ignored or excluded; "
                                         "for example, ./gen/a.sml is skipped by `gen/` in ");
}

static void root_patterns_apply_in_order(void **state) {
    (void)state;
    write_bad("main.sml x/main.sml x/a/test.sml x/b/test.sml x/b/c/test.sml x/gen/test.sml");
    write_bad("old/a/test.sml old/b/test.sml [a].sml a.sml");
    scratch_write(".gitignore", "gen/");
    scratch_write("prenex.json", "{\"roots\": [\"main.sml\", \"[a].sml\", \"./*/*/test.sml\","
                                 " \"!old/\", \"old/b/**\"]}");
    assert_checks(".", "main.sml [a].sml x/a/test.sml x/b/test.sml old/b/test.sml ");
}

static void two_dots_leave_the_target_of_a_link(void **state) {
    (void)state;
    write_bad("real/x.sml real/deep/y.sml");
    assert_int_equal(symlink("real/deep", "link"), 0);
    scratch_write("x.sml", "");
    scratch_write("prenex.json", "{\"roots\": [\"link/../x.sml\"]}");
    assert_checks("link", "real/x.sml ");
    scratch_write("app.mlb", "$(LIB)/x.sml");
    scratch_write("prenex.json", "{\"pathVariables\": {\"LIB\": \"link/..\"}}");
    assert_checks("app.mlb", "real/x.sml ");
    assert_checks("link/../x.sml", "link/../x.sml ");
    scratch_write("real/prenex.json", "{\"diagnostics\": {\"unbound-value\": \"off\"}}");
    assert_checks("link/../x.sml", "");
    assert_checks("link/..", "");
}

static void a_path_from_another_system_gets_a_hint(void **state) {
    (void)state;
    write_bad("src/Main.sml");
    assert_trouble(PRENEX("check", "src\\main.sml"), "; did you mean `src/Main.sml`?\n");
    assert_trouble(PRENEX("run", "src\\Main.sml"), "; did you mean `src/Main.sml`?\n");
}

static void what_an_excluded_project_lacks_is_still_said(void **state) {
    (void)state;
    scratch_write("prenex.json", "{\"exclude\": [\"vendor/\"]}");
    scratch_write("a.mlb", "vendor/lib.mlb");
    scratch_write("vendor/lib.mlb", "gone.sml");
    assert_run(PRENEX("check"), "", 0, "warning[missing-file]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(no_path_means_the_working_directory),
        SCRATCH_TEST(what_is_excluded_is_checked_only_by_name),
        SCRATCH_TEST(only_the_nearest_configuration_excludes),
        SCRATCH_TEST(ignore_files_count_up_to_the_top_of_the_repository),
        SCRATCH_TEST(outside_a_repository_only_the_searched_tree_counts),
        SCRATCH_TEST(a_linked_worktree_shares_the_private_patterns),
        SCRATCH_TEST(an_ignored_file_that_is_listed_is_read),
        SCRATCH_TEST(skipping_everything_is_explained),
        SCRATCH_TEST(root_patterns_apply_in_order),
        SCRATCH_TEST(two_dots_leave_the_target_of_a_link),
        SCRATCH_TEST(a_path_from_another_system_gets_a_hint),
        SCRATCH_TEST(what_an_excluded_project_lacks_is_still_said),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
