#include "tests/support/assertions.h"
#include "typing/support/encoding.h"

#define ASSERT_DECODES(literal, expected) assert_decodes((literal), sizeof(literal) - 1, (expected))

static void assert_decodes(const char *bytes, size_t length, const char *expected) {
    Buffer text = {0};
    buffer_append_bytes(&text, bytes, length);
    encoding_decode(&text);
    assert_string_equal(buffer_text(&text), expected);
    buffer_release(&text);
}

static void leaves_utf8_alone(void **state) {
    (void)state;
    ASSERT_DECODES("", "");
    ASSERT_DECODES("more than a word of ASCII, é€😀\uFFFD", "more than a word of ASCII, é€😀\uFFFD");
}

static void drops_a_byte_order_mark(void **state) {
    (void)state;
    ASSERT_DECODES("\xEF\xBB\xBFval é", "val é");
    ASSERT_DECODES("\xEF\xBB\xBF", "");
    ASSERT_DECODES("\xFF\xFE", "");
}

static void decodes_utf16_in_both_orders(void **state) {
    (void)state;
    ASSERT_DECODES("\xFF\xFEx\0\xE9\0\x3D\xD8\x00\xDE", "xé😀");
    ASSERT_DECODES("\xFE\xFF\0x\0\xE9\xD8\x3D\xDE\x00", "xé😀");
}

static void marks_broken_utf16(void **state) {
    (void)state;
    ASSERT_DECODES("\xFF\xFE\x3D\xD8x\0\x00\xDE", "\uFFFDx\uFFFD");
    ASSERT_DECODES("\xFF\xFEx\0y", "x\uFFFD");
}

static void falls_back_to_windows_1252(void **state) {
    (void)state;
    ASSERT_DECODES("more than a word: caf\xE9 \x93\x80\x94", "more than a word: café “€”");
    ASSERT_DECODES("\xC3", "Ã");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(leaves_utf8_alone),
        cmocka_unit_test(drops_a_byte_order_mark),
        cmocka_unit_test(decodes_utf16_in_both_orders),
        cmocka_unit_test(marks_broken_utf16),
        cmocka_unit_test(falls_back_to_windows_1252),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
