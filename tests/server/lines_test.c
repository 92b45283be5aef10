#include "tests/support/assertions.h"
#include "typing/support/lines.h"

#include <stdio.h>
#include <string.h>

static Lines index_of(const char *text) {
    return lines_index(text, strlen(text));
}

static void knows_all_three_line_ends(void **state) {
    (void)state;
    static const size_t STARTS[] = {0, 2, 6, 8, 9, 9};
    static const size_t ENDS[] = {1, 4, 7, 8, 9, 9};
    Lines lines = index_of("a\nbc\r\nd\r\r");
    assert_int_equal(lines.starts.count, 5);
    for (size_t line = 0; line < COUNT_OF(STARTS); line++) {
        assert_int_equal(lines_start(&lines, line), STARTS[line]);
        assert_int_equal(lines_end(&lines, line), ENDS[line]);
    }
    assert_int_equal(lines_find(&lines, 5), 1);
    assert_int_equal(lines_find(&lines, 6), 2);
    assert_int_equal(lines_find(&lines, 100), 4);
    lines_release(&lines);
}

static void an_empty_text_has_one_line(void **state) {
    (void)state;
    Lines lines = index_of("");
    assert_int_equal(lines.starts.count, 1);
    assert_int_equal(lines_end(&lines, 0), 0);
    assert_int_equal(lines_column(&lines, 7), 0);
    lines_release(&lines);
}

static void columns_count_code_points(void **state) {
    (void)state;
    Lines lines = index_of("\n\té😀\xFFx\r\n");
    assert_int_equal(lines_column(&lines, 4), 2);
    assert_int_equal(lines_column(&lines, 9), 4);
    assert_int_equal(lines_column(&lines, 11), 5);
    lines_release(&lines);
}

static void columns_are_right_all_along_long_lines(void **state) {
    (void)state;
    static const char PIECE[] = "aé😀";
    enum { SIZE = sizeof PIECE - 1, PIECES = 2000, LINE = SIZE * PIECES + 1 };
    static char text[2 * LINE];
    memset(text, '\n', sizeof text);
    for (size_t i = 0; i < (size_t)2 * PIECES; i++) {
        memcpy(text + i * SIZE + i / PIECES, PIECE, SIZE);
    }
    Lines lines = lines_index(text, sizeof text);
    for (size_t i = 0; i < (size_t)2 * PIECES; i++) {
        assert_int_equal(lines_column(&lines, i * SIZE + i / PIECES), 3 * (i % PIECES));
        assert_int_equal(lines_column(&lines, i * SIZE + i / PIECES + 3), 3 * (i % PIECES) + 2);
    }
    lines_release(&lines);
}

/* Spells a number in bijective base 3, which enumerates all texts over these characters. */
static void nth_text(unsigned number, char *text) {
    for (; number; number = (number - 1) / 3) {
        *text++ = "x\r\n"[(number - 1) % 3];
    }
    *text = '\0';
}

static void assert_edit(const char *before, size_t start, size_t end, const char *inserted) {
    char after[32];
    (void)snprintf(after, sizeof after, "%.*s%s%s", (int)start, before, inserted, before + end);
    Lines edited = index_of(before);
    lines_edit(&edited, after, strlen(after), start, end);
    Lines fresh = index_of(after);
    assert_int_equal(edited.starts.count, fresh.starts.count);
    assert_memory_equal(edited.starts.items, fresh.starts.items,
                        fresh.starts.count * sizeof(size_t));
    lines_release(&edited);
    lines_release(&fresh);
}

static void every_small_edit_equals_a_fresh_index(void **state) {
    (void)state;
    enum { UP_TO_TWO_LONG = 13, UP_TO_FIVE_LONG = 364 };
    for (unsigned i = 0; i < UP_TO_FIVE_LONG * UP_TO_TWO_LONG; i++) {
        char before[8];
        char inserted[8];
        nth_text(i / UP_TO_TWO_LONG, before);
        nth_text(i % UP_TO_TWO_LONG, inserted);
        for (size_t end = 0; end <= strlen(before); end++) {
            for (size_t start = 0; start <= end; start++) {
                assert_edit(before, start, end, inserted);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(knows_all_three_line_ends),
        cmocka_unit_test(an_empty_text_has_one_line),
        cmocka_unit_test(columns_count_code_points),
        cmocka_unit_test(columns_are_right_all_along_long_lines),
        cmocka_unit_test(every_small_edit_equals_a_fresh_index),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
