#include "protocol/frame.h"
#include "tests/support/assertions.h"
#include "typing/support/buffer.h"

#include <string.h>

#define GOOD "Content-Length: 2\r\n\r\nok"

/* `expected` lists each body in brackets and each fault as "!". It must not matter how the input is
 * cut up. */
static void assert_frames(const char *input, const char *expected) {
    static const size_t PIECES[] = {1, 2, 3, 7, 20, 1000, 100000};
    for (size_t i = 0; i < COUNT_OF(PIECES); i++) {
        FrameReader reader = {0};
        Buffer seen = {0};
        for (size_t at = 0, length = strlen(input); at < length; at += PIECES[i]) {
            size_t size = length - at < PIECES[i] ? length - at : PIECES[i];
            assert_true(frame_reader_feed(&reader, input + at, size));
            for (Frame frame; frame_reader_next(&reader, &frame);) {
                if (frame.fault) {
                    buffer_append(&seen, "!");
                } else {
                    buffer_format(&seen, "[%.*s]", (int)frame.length, frame.body);
                }
            }
        }
        assert_string_equal(buffer_text(&seen), expected);
        buffer_release(&seen);
        frame_reader_release(&reader);
    }
}

static void reads_frames_split_or_joined(void **state) {
    (void)state;
    assert_frames(GOOD "Content-Length: 0\r\n\r\nContent-Length: 6\r\n\r\n\r\n\r\né",
                  "[ok][][\r\n\r\né]");
}

static void waits_for_an_unfinished_frame(void **state) {
    (void)state;
    assert_frames(GOOD "Content-Length: 5\r\n\r\nabcd", "[ok]");
    assert_frames("Content-Length: 5\r\n", "");
}

static void tolerates_variations_of_the_header(void **state) {
    (void)state;
    assert_frames("content-length:2\n\nok\r\n" GOOD, "[ok][ok]");
    assert_frames("X-Other: 1\r\n" GOOD, "[ok]");
    assert_frames("Content-Type: application/vscode-jsonrpc; charset=utf8\r\n" GOOD, "[ok]");
    assert_frames("Content-Length: 2\r\nContent-Type: a/b; charset=\"UTF-8\"\r\n\r\nok", "[ok]");
}

static void refuses_another_charset(void **state) {
    (void)state;
    assert_frames("Content-Type: a/b; charset=latin1\r\n" GOOD GOOD, "![ok]");
}

static void reports_a_bad_header_once_and_carries_on(void **state) {
    (void)state;
    assert_frames("Content-Length: two\r\n\r\n{}" GOOD, "![ok]");
    assert_frames("Content-Length: -2\r\n\r\n{}" GOOD, "![ok]");
    assert_frames("Content-Length:\r\n\r\n{}" GOOD, "![ok]");
    assert_frames("Content-Length: 99999999999999999999999\r\n\r\n{}" GOOD, "![ok]");
    assert_frames("Content-Length: 1\r\nContent-Length: 2\r\n\r\n{}" GOOD, "![ok]");
    assert_frames("Content-Type: a/b\r\n\r\n{}" GOOD, "![ok]");
    assert_frames("hello\r\nthere\r\n" GOOD, "![ok]");
}

static void recovers_from_a_length_that_was_too_short(void **state) {
    (void)state;
    assert_frames("Content-Length: 2\r\n\r\n{\"a\":1}" GOOD, "[{\"]![ok]");
}

static void bounds_the_header(void **state) {
    (void)state;
    Buffer input = {0};
    buffer_append_repeated(&input, 'x', (size_t)3 * FRAME_HEADER_LIMIT);
    buffer_append(&input, GOOD);
    assert_frames(buffer_text(&input), "![ok]");
    buffer_release(&input);
}

static void writes_a_header(void **state) {
    (void)state;
    char header[FRAME_HEADER_ROOM];
    size_t length = frame_write_header(header, 42);
    assert_string_equal(header, "Content-Length: 42\r\n\r\n");
    assert_int_equal(length, strlen(header));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_frames_split_or_joined),
        cmocka_unit_test(waits_for_an_unfinished_frame),
        cmocka_unit_test(tolerates_variations_of_the_header),
        cmocka_unit_test(refuses_another_charset),
        cmocka_unit_test(reports_a_bad_header_once_and_carries_on),
        cmocka_unit_test(recovers_from_a_length_that_was_too_short),
        cmocka_unit_test(bounds_the_header),
        cmocka_unit_test(writes_a_header),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
