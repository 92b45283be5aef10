/* Each program of mistakes.txt gets one message, at the mistake, and a fix that gives the right
 * program back. */
#include "tests/repair/mending.h"

#include <string.h>

static const char OPEN[] = "«";
static const char MIDDLE[] = "‖";
static const char CLOSE[] = "»";

/* One side of each mark, and the text between the marks. */
static char *version_of(const char *marked, bool is_right) {
    Buffer text = {0};
    for (const char *open; (open = strstr(marked, OPEN));) {
        const char *middle = strstr(open, MIDDLE);
        const char *close = strstr(open, CLOSE);
        const char *start = is_right ? middle + strlen(MIDDLE) : open + strlen(OPEN);
        buffer_append_bytes(&text, marked, (size_t)(open - marked));
        buffer_append_bytes(&text, start, (size_t)((is_right ? close : middle) - start));
        marked = close + strlen(CLOSE);
    }
    buffer_append(&text, marked);
    return buffer_take(&text);
}

/* NULL if all is well. */
static const char *fault_of(const Document *document, const char *marked, bool needs_fix) {
    if (count_messages(document) != 1) {
        return "not one message";
    }
    if (!points_at_line(document_diagnostic(document, 0),
                        line_at(marked, (size_t)(strstr(marked, OPEN) - marked)))) {
        return "not at the mistake";
    }
    const Fix *fix = first_fix(document);
    if (!needs_fix) {
        return NULL;
    }
    if (!fix || !fix->is_preferred) {
        return "no preferred fix";
    }
    char *right = version_of(marked, true);
    char *mended = apply_fix(document_source(document)->text, fix);
    bool is_right = have_same_tokens(mended, right) && !has_errors(mended);
    if (!is_right) {
        print_error("%s", mended);
    }
    free(mended);
    free(right);
    return is_right ? NULL : "another program";
}

static bool is_mended(const char *name, const char *marked) {
    char *wrong = version_of(marked, false);
    Workbench *bench = check_and_repair(wrong);
    const char *fault = fault_of(bench->document, marked, name[strlen(name) - 1] != '?');
    if (fault) {
        print_error("%s: %s\n", name, fault);
    }
    workbench_destroy(bench);
    free(wrong);
    return !fault;
}

static void each_mistake_is_reported_once_and_mended(void **state) {
    (void)state;
    char *all = read_repository_file("tests/repair/mistakes.txt");
    size_t count = 0;
    size_t mended = 0;
    for (char *head = strstr(all, "\n--- "); head; count++) {
        char *name = head + strlen("\n--- ");
        char *body = strchr(name, '\n');
        *body++ = '\0';
        head = strstr(body, "\n--- ");
        char *marked = memory_copy_text(body, head ? (size_t)(head - body) + 1 : strlen(body));
        mended += is_mended(name, marked);
        free(marked);
    }
    free(all);
    assert_true(count > 100);
    assert_int_equal(mended, count);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_mistake_is_reported_once_and_mended),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
