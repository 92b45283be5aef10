/* The layout of diagnostics, on made-up ones so that the checker's wording does not matter. */
#include "server/report/report.h"
#include "tests/support/assertions.h"

#include <string.h>

typedef struct Example {
    Source source;
    Anchor anchor;
    Arena arena;
    DiagnosticList list;
} Example;

/* From the first `from` in the text to the end of the first `to` at or after it. */
static Location locate(const Example *example, const char *from, const char *to) {
    const char *text = example->source.text;
    const char *start = strstr(text, from);
    const char *end = strstr(start, to) + strlen(to);
    return (Location){&example->anchor, {(uint32_t)(start - text), (uint32_t)(end - text)}};
}

static Diagnostic *begin(Example *example, const char *text, const char *from, const char *to) {
    *example = (Example){.source = {"a.sml", text, (uint32_t)strlen(text), false}};
    example->anchor.source = &example->source;
    return diagnostic_add(&example->list, &example->arena, CODE_TYPE_MISMATCH,
                          locate(example, from, to), "wrong");
}

/* Ends the example. The caller frees the text. */
static char *render(Example *example) {
    Page page = {0};
    Locator locator = {.root = &example->source};
    REPORT_TEXT.write_diagnostic(&page, &locator, example->list.first);
    locator_release(&locator);
    arena_release(&example->arena);
    return buffer_take(&page.text);
}

static void assert_renders(Example *example, const char *expected) {
    char *text = render(example);
    assert_string_equal(text, expected);
    free(text);
}

static void shows_near_places_together_and_aligns_notes(void **state) {
    (void)state;
    Example example;
    Diagnostic *diagnostic = begin(&example, "fun f (x : int) = x\n\nval y = f ()\n", "()", "()");
    diagnostic_relate(diagnostic, locate(&example, "int", "int"), "because of this");
    diagnostic_note(diagnostic, "expected", "int");
    diagnostic_note(diagnostic, "found", "unit\nand more");
    assert_renders(&example, "a.sml:3:11: error[type-mismatch]: wrong\n"
                             "  |\n"
                             "1 | fun f (x : int) = x\n"
                             "  |            --- because of this\n"
                             "2 |\n"
                             "3 | val y = f ()\n"
                             "  |           ^^\n"
                             "  = expected: int\n"
                             "  =    found: unit\n"
                             "              and more\n\n");
}

static void shows_the_places_of_one_file_in_order(void **state) {
    (void)state;
    Example example;
    Diagnostic *diagnostic = begin(&example, "far\r\r\r\r\r\r\r\r\rhere", "here", "here");
    diagnostic_relate(diagnostic, locate(&example, "far", "far"), "declared");
    assert_renders(&example, "a.sml:10:1: error[type-mismatch]: wrong\n"
                             "   |\n"
                             " 1 | far\n"
                             "   | --- declared\n"
                             "   :\n"
                             "10 | here\n"
                             "   | ^^^^\n\n");
}

static void names_another_file(void **state) {
    (void)state;
    Example example;
    const Source other = {"b.sig", "\nthere", 6, false};
    const Anchor anchor = {.source = &other};
    diagnostic_relate(begin(&example, "here", "here", "here"), (Location){&anchor, {1, 6}}, "why");
    assert_renders(&example, "a.sml:1:1: error[type-mismatch]: wrong\n"
                             "  |\n"
                             "1 | here\n"
                             "  | ^^^^\n"
                             " --> b.sig, line 2\n"
                             "  |\n"
                             "2 | there\n"
                             "  | ----- why\n\n");
}

static void folds_notes_around_code(void **state) {
    (void)state;
    Example example;
    Diagnostic *diagnostic = begin(&example, "x", "x", "x");
    diagnostic_note(diagnostic, "type", "`int list`");
    diagnostic_note(diagnostic, "hint", "%080d `fn x => x` and `y`", 0);
    char *text = render(&example);
    assert_contains(text, "  = type: int list\n");
    assert_contains(text, "000\n          `fn x => x` and `y`\n");
    free(text);
}

static void puts_a_label_beneath_a_mark_with_no_room_beside_it(void **state) {
    (void)state;
    Buffer line = {0};
    buffer_format(&line, "x%89s", "far");
    Example example;
    Diagnostic *diagnostic = begin(&example, buffer_text(&line), "x", "x");
    diagnostic_relate(diagnostic, locate(&example, "far", "far"), "a longer label");
    char *text = render(&example);
    buffer_truncate(&line, 0);
    buffer_format(&line, "  | %90s\n  | %96s\n", "---", "a longer label");
    assert_contains(text, buffer_text(&line));
    free(text);
    buffer_release(&line);
}

static void no_line_grows_with_the_text(void **state) {
    (void)state;
    Buffer name = {0};
    buffer_append_repeated(&name, 'x', 10000);
    Example example;
    Diagnostic *diagnostic = begin(&example, buffer_text(&name), "x", buffer_text(&name));
    diagnostic->message = buffer_text(&name);
    diagnostic_relate(diagnostic, diagnostic->location, "see `%s`", buffer_text(&name));
    diagnostic_hint(diagnostic, "%s or %s", buffer_text(&name), buffer_text(&name));
    char *text = render(&example);
    for (const char *line = text; *line; line = strchr(line, '\n') + 1) {
        assert_in_range(strcspn(line, "\n"), 0, line == text ? 300 : 130);
    }
    assert_contains(text, "xxx...\n          or\n");
    free(text);
    buffer_release(&name);
}

static void abridges_a_tall_span(void **state) {
    (void)state;
    Example example;
    (void)begin(&example, "x let\r\n  a\r\n  b\r\n  c\r\n  d\r\nend y\r\n", "let", "end");
    assert_renders(&example, "a.sml:1:3: error[type-mismatch]: wrong\n"
                             "  |\n"
                             "1 | x let\n"
                             "  |   ^^^\n"
                             "2 |   a\n"
                             "  |   ^\n"
                             "  :\n"
                             "5 |   d\n"
                             "  |   ^\n"
                             "6 | end y\n"
                             "  | ^^^\n\n");
}

static void aligns_under_tabs_and_wide_characters(void **state) {
    (void)state;
    Example example;
    (void)begin(&example, "a\t日本 e\u0301 😀x", "😀", "x");
    assert_renders(&example, "a.sml:1:9: error[type-mismatch]: wrong\n"
                             "  |\n"
                             "1 | a       日本 e\u0301 😀x\n"
                             "  |                ^^^\n\n");
}

static void makes_control_characters_and_bad_bytes_harmless(void **state) {
    (void)state;
    Example example;
    (void)begin(&example, "\033[2J \xFF x", "\xFF", "\xFF");
    example.source.path = "a\n.sml";
    assert_renders(&example, "a<U+000A>.sml:1:6: error[type-mismatch]: wrong\n"
                             "  |\n"
                             "1 | <U+001B>[2J <FF> x\n"
                             "  |             ^^^^\n\n");
}

static void points_at_the_end_of_the_text(void **state) {
    (void)state;
    Example example;
    begin(&example, "val x =", "=", "=")->location.span = (Span){7, 7};
    assert_renders(&example, "a.sml:1:8: error[type-mismatch]: wrong\n"
                             "  |\n"
                             "1 | val x =\n"
                             "  |        ^\n\n");
}

static void shows_a_window_of_a_long_line_for_each_mark(void **state) {
    (void)state;
    Buffer line = {0};
    buffer_format(&line, "first%5000s%5000s", "middle", "last");
    Example example;
    Diagnostic *diagnostic = begin(&example, buffer_text(&line), "middle", "middle");
    diagnostic_relate(diagnostic, locate(&example, "first", "first"), "there");
    Buffer expected = {0};
    buffer_format(&expected,
                  "a.sml:1:5000: error[type-mismatch]: wrong\n"
                  "  |\n"
                  "1 | ...%40s%-80s...\n"
                  "  |    %40s^^^^^^\n"
                  "1 | %-120s...\n"
                  "  | ----- there\n\n",
                  "", "middle", "", "first");
    assert_renders(&example, buffer_text(&expected));
    buffer_release(&expected);
    buffer_release(&line);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shows_near_places_together_and_aligns_notes),
        cmocka_unit_test(shows_the_places_of_one_file_in_order),
        cmocka_unit_test(names_another_file),
        cmocka_unit_test(folds_notes_around_code),
        cmocka_unit_test(puts_a_label_beneath_a_mark_with_no_room_beside_it),
        cmocka_unit_test(no_line_grows_with_the_text),
        cmocka_unit_test(abridges_a_tall_span),
        cmocka_unit_test(aligns_under_tabs_and_wide_characters),
        cmocka_unit_test(makes_control_characters_and_bad_bytes_harmless),
        cmocka_unit_test(points_at_the_end_of_the_text),
        cmocka_unit_test(shows_a_window_of_a_long_line_for_each_mark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
