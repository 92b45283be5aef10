#include "protocol/uri.h"
#include "tests/support/assertions.h"

#include <stdlib.h>

static void assert_path(const char *uri, const char *expected) {
    char *path = uri_to_path(uri);
    assert_non_null(path);
    assert_string_equal(path, expected);
    free(path);
}

static void decodes_file_uris(void **state) {
    (void)state;
    assert_path("file:///a%20b/caf%C3%a9.sml", "/a b/café.sml");
    assert_path("FILE://localhost/a.sml#top", "/a.sml");
    assert_path("file:/100%.sml%", "/100%.sml%");
}

static void other_uris_have_no_path(void **state) {
    (void)state;
    assert_null(uri_to_path("untitled:Untitled-1"));
    assert_null(uri_to_path("file://elsewhere/a.sml"));
    assert_null(uri_to_path("file:/%2Felsewhere/a.sml"));
    assert_null(uri_to_path("file:///a%00b"));
    assert_null(uri_to_path(""));
}

static void compares_by_meaning(void **state) {
    (void)state;
    assert_true(uri_equivalent("file:///c%3A/caf%c3%a9", "file:///c:/café"));
    assert_false(uri_equivalent("file:///a", "file:///ab"));
    assert_false(uri_equivalent("file:///a", "file:///A"));
}

static void a_path_survives_being_made_a_uri(void **state) {
    (void)state;
    char *uri = uri_from_path("/a b/caf\xC3\xA9#1?%.sml");
    assert_string_equal(uri, "file:///a%20b/caf%C3%A9%231%3F%25.sml");
    char *path = uri_to_path(uri);
    assert_string_equal(path, "/a b/caf\xC3\xA9#1?%.sml");
    free(path);
    free(uri);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decodes_file_uris),
        cmocka_unit_test(other_uris_have_no_path),
        cmocka_unit_test(compares_by_meaning),
        cmocka_unit_test(a_path_survives_being_made_a_uri),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
