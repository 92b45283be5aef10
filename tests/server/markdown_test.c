#include "server/report/markdown.h"
#include "tests/support/assertions.h"

static void assert_gives(void (*append)(Buffer *, const char *), const char *text,
                         const char *expected) {
    Buffer out = {0};
    append(&out, text);
    assert_string_equal(buffer_text(&out), expected);
    buffer_release(&out);
}

static void code_cannot_close_its_fence(void **state) {
    (void)state;
    assert_gives(markdown_append_sml, "val x : int", "```sml\nval x : int\n```");
    assert_gives(markdown_append_sml, "val ``` : int", "````sml\nval ``` : int\n````");
}

static void prose_adds_no_markup(void **state) {
    (void)state;
    assert_gives(markdown_append_prose, "Plain (text), a-b.", "Plain (text), a-b.");
    assert_gives(markdown_append_prose, "a * b_c <img> ![x](y) &lt; \\",
                 "a \\* b\\_c \\<img> !\\[x\\](y) \\&lt; \\\\");
    assert_gives(markdown_append_prose,
                 "# a\r\n    - b\n\n12. c\n===", "\\# a  \n\\- b\n\n12\\. c  \n\\===");
}

static void code_spans_are_kept(void **state) {
    (void)state;
    assert_gives(markdown_append_prose, "`a * b` * ``c`d``", "`a * b` \\* ``c`d``");
    assert_gives(markdown_append_prose, "`open *\n```", "\\`open \\*  \n\\`\\`\\`");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(code_cannot_close_its_fence),
        cmocka_unit_test(prose_adds_no_markup),
        cmocka_unit_test(code_spans_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
