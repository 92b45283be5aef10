/* Patterns as in .gitignore. Each verdict is git's. */
#include "server/project/path_patterns.h"
#include "tests/support/assertions.h"
#include "typing/support/buffer.h"

static bool excludes(const char *lines, const char *path, bool is_directory) {
    Arena arena = {0};
    const PathPattern *list = path_patterns_add_lines(&arena, NULL, "", lines);
    bool is_excluded = path_patterns_exclude(list, path, is_directory);
    arena_release(&arena);
    return is_excluded;
}

static void files_are_judged_as_git_judges_them(void **state) {
    (void)state;
    static const struct {
        const char *lines;
        const char *excluded;
        const char *kept;
    } CASES[] = {
        {"a.sml", "x/y/a.sml", "xa.sml"},
        {"/a.sml", "a.sml", "x/a.sml"},
        {"x/a.sml", "x/a.sml", "y/x/a.sml"},
        {"out/", "x/out/a.sml", "x/out"},
        {"x/*.sml", "x/a.sml", "x/y/a.sml"},
        {"x/a?b", "x/a-b", "x/a/b"},
        {"**/x/a", "x/a", "yx/a"},
        {"x/**/a", "x/y/z/a", "x/ya"},
        {"x/**", "x/y/a", "x"},
        {"**/a*/b/**/c", "a/a1/b/b/c", "a/x/b/c"},
        {"x/*a**b", "x/a-b", "x/a/b"},
        {"[a-c]x", "bx", "dx"},
        {"/a[!b]c", "a-c", "a/c"},
        {"[]-]", "]", "a"},
        {"[[:digit:]x]", "7", "d"},
        {"[a\nb", "b", "[a"},
        {"\\*\\[", "*[", "a["},
        {"#a\n\\#b", "#b", "#a"},
        {"\\!a", "!a", "a"},
        {"a  \r\nb\\ ", "a", "b"},
        {"b\\  ", "b ", "b  "},
        {"A.sml", "A.sml", "a.sml"},
        {"*.sml\n!a.sml", "b.sml", "x/a.sml"},
        {"!a.sml\n*.sml", "a.sml", "a.sig"},
        {"x/\ny/*\n!a", "x/a", "y/a"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        if (!excludes(CASES[i].lines, CASES[i].excluded, false) ||
            excludes(CASES[i].lines, CASES[i].kept, false)) {
            fail_msg("wrong verdict for %s", CASES[i].lines);
        }
    }
    assert_true(excludes("out/", "x/out", true));
}

/* With backtracking to every star, neither of these would ever end. */
static void many_stars_still_give_an_answer(void **state) {
    (void)state;
    static const char *const PARTS[][2] = {{"*a", "aa"}, {"**/a*/", "a/a/"}};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        Buffer pattern = {0};
        Buffer path = {0};
        for (size_t j = 0; j < 100; j++) {
            buffer_append(&pattern, PARTS[i][0]);
            buffer_append(&path, PARTS[i][1]);
        }
        buffer_append(&pattern, "b");
        buffer_append(&path, "c");
        assert_false(excludes(buffer_text(&pattern), buffer_text(&path), false));
        path.bytes[path.length - 1] = 'b';
        assert_true(excludes(buffer_text(&pattern), buffer_text(&path), false));
        buffer_release(&pattern);
        buffer_release(&path);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_are_judged_as_git_judges_them),
        cmocka_unit_test(many_stars_still_give_an_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
