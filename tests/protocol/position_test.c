#include "protocol/capabilities.h"
#include "protocol/position.h"
#include "tests/support/assertions.h"

#include <string.h>

/* Characters of 1, 2, 3, 4 and 1 bytes. */
static const char LINE[] = "aé€😀b";

static size_t bytes_for(PositionEncoding encoding, size_t units) {
    return position_count_bytes(encoding, LINE, strlen(LINE), units);
}

static ClientCapabilities capabilities(const char *text) {
    json_t *json = quoted_json(text);
    ClientCapabilities result = capabilities_from_json(json);
    json_decref(json);
    return result;
}

static bool read_position(const char *text, Position *position) {
    json_t *json = quoted_json(text);
    bool is_valid = position_from_json(json, position);
    json_decref(json);
    return is_valid;
}

static void converts_both_ways_at_every_character(void **state) {
    (void)state;
    static const size_t UNITS[][6] = {
        [POSITION_UTF8] = {0, 1, 3, 6, 10, 11},
        [POSITION_UTF16] = {0, 1, 2, 3, 5, 6},
        [POSITION_UTF32] = {0, 1, 2, 3, 4, 5},
    };
    for (PositionEncoding encoding = POSITION_UTF16; encoding <= POSITION_UTF32; encoding++) {
        for (size_t i = 0; i < 6; i++) {
            size_t bytes = UNITS[POSITION_UTF8][i];
            assert_int_equal(position_count_units(encoding, LINE, bytes), UNITS[encoding][i]);
            assert_int_equal(bytes_for(encoding, UNITS[encoding][i]), bytes);
        }
    }
}

static void never_splits_a_character_or_passes_the_end(void **state) {
    (void)state;
    assert_int_equal(bytes_for(POSITION_UTF16, 4), 6);
    assert_int_equal(bytes_for(POSITION_UTF8, 5), 3);
    assert_int_equal(bytes_for(POSITION_UTF32, 1000), 11);
}

static void follows_the_preferences_of_the_client(void **state) {
    (void)state;
    assert_int_equal(capabilities("{}").encoding, POSITION_UTF16);
    assert_int_equal(capabilities("{'general': {'positionEncodings': 'utf-8'}}").encoding,
                     POSITION_UTF16);
    assert_int_equal(
        capabilities("{'general': {'positionEncodings': [1, 'x', 'utf-32', 'utf-8']}}").encoding,
        POSITION_UTF32);
    assert_false(
        capabilities("{'textDocument': {'hover': {'contentFormat': ['plaintext', 'markdown']}}}")
            .prefers_markdown);
}

static void reads_positions(void **state) {
    (void)state;
    Position position;
    assert_true(read_position("{'line': 2, 'character': 1.7e308}", &position));
    assert_int_equal(position.line, 2);
    assert_int_equal(position.character, INT32_MAX);
    assert_false(read_position("{'line': -1, 'character': 0}", &position));
    assert_false(read_position("{'line': '1', 'character': 0}", &position));
    assert_false(read_position("{'line': 1}", &position));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(converts_both_ways_at_every_character),
        cmocka_unit_test(never_splits_a_character_or_passes_the_end),
        cmocka_unit_test(follows_the_preferences_of_the_client),
        cmocka_unit_test(reads_positions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
