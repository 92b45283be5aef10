#include "tests/support/assertions.h"
#include "typing/basis/library.h"
#include "typing/syntax/lexer.h"

static void fail_at(const Diagnostic *fault) {
    fail_msg("%s, byte %u: %s", location_source(fault->location)->path,
             location_span(fault->location).start, fault->message);
}

static void every_built_in_declaration_checks(void **state) {
    (void)state;
    Names names = {0};
    lexer_reserve_words(&names);
    Library *library = library_create(&names);
    library_verify(library, fail_at);
    library_destroy(library);
    names_release(&names);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_built_in_declaration_checks)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
