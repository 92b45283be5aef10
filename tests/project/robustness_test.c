#include "tests/project/harness.h"
#include "typing/support/vector.h"

static size_t count_in_repetition(DiagnosticCode code, const char *path, const char *start,
                                  const char *piece) {
    Buffer text = {0};
    buffer_append(&text, start);
    for (unsigned i = 0; i < 3 * limit_nesting(); i++) {
        buffer_append(&text, piece);
    }
    size_t count = count_diagnostics(code, FILES(path, buffer_text(&text)));
    buffer_release(&text);
    return count;
}

static void nesting_is_bounded(void **state) {
    (void)state;
    assert_int_equal(count_in_repetition(CODE_LIMIT_EXCEEDED, "p.mlb", "", "local "), 1);
    assert_int_equal(count_in_repetition(CODE_LIMIT_EXCEEDED, "p.mlb", "", "basis B = bas "), 1);
    assert_int_equal(count_in_repetition(CODE_LIMIT_EXCEEDED, "p.mlb", "basis B = ", "let in "), 1);
    assert_int_equal(count_in_repetition(CODE_LIMIT_EXCEEDED, "p.cm", "Library ", "("), 1);
    assert_int_equal(count_in_repetition(CODE_LIMIT_EXCEEDED, "p.cm", "Group is a ", "(a:"), 1);
    assert_int_equal(count_in_repetition(CODE_INVALID_PROJECT, "p.cm", "Group is\n#if ", "not ("),
                     2);
    assert_int_equal(count_in_repetition(CODE_INVALID_PROJECT, "p.cm", "Group is", "\n#if 1 = 1"),
                     1);
}

/* Each file lists the next one twice, so any repeated work would be exponential. */
static void check_ladder(const char *extension, const char *header, const char *last) {
    enum { RUNGS = 200 };
    VECTOR(char *) files = {0};
    for (int i = 0; i <= RUNGS; i++) {
        Buffer text = {0};
        buffer_format(&text, "%d.%s", i, extension);
        VECTOR_PUSH(&files, buffer_take(&text));
        buffer_append(&text, header);
        if (i < RUNGS) {
            buffer_format(&text, " %d.%s ./%d.%s", i + 1, extension, i + 1, extension);
        } else {
            buffer_append(&text, last);
        }
        VECTOR_PUSH(&files, buffer_take(&text));
    }
    VECTOR_PUSH(&files, NULL);
    assert_int_equal(count_diagnostics(CODE_MISSING_FILE, (const char *const *)files.items), 1);
    for (size_t i = 0; i < files.count; i++) {
        free(files.items[i]);
    }
    VECTOR_RELEASE(&files);
}

static void shared_files_are_read_once(void **state) {
    (void)state;
    check_ladder("mlb", "basis B = bas end", " absent.sml");
    check_ladder("cm", "Group is", " absent.sml");
}

/* Random sequences of a format's words. Each load must end, with its diagnostics inside their
 * files, and must still find the error in a source that is listed properly. */
static void check_scrambles(const char *path, const char *start, const char *end,
                            const char *const *words, size_t count) {
    uint64_t seed = 1;
    for (int round = 0; round < 500; round++) {
        Buffer text = {0};
        buffer_append(&text, start);
        for (int i = 0; i < 1 + round % 24; i++) {
            seed = seed * 6364136223846793005U + 1442695040888963407U;
            buffer_format(&text, "%s%s", words[(seed >> 33) % count], seed >> 61 ? " " : "");
        }
        buffer_append(&text, end);
        const char *const *files =
            FILES(path, buffer_text(&text), "bad.sml",
                  "structure Bad = struct val x : int = () end", "a.sml", "structure A = Int");
        assert_int_equal(count_diagnostics(CODE_TYPE_MISMATCH, files), 1);
        buffer_release(&text);
    }
}

static void scrambled_mlb_files_are_survived(void **state) {
    (void)state;
    static const char *const WORDS[] = {
        "local", "in", "end",       "basis", "bas",   "let",   "open", "ann",   "and",
        "=",     ";",  "structure", "A",     "a.sml", "p.mlb", "\"",   "\"x\"", "$(",
        "$(X)/", "(*", "*)",        "\n",    "\n#",   "\xFF",  "\\"};
    check_scrambles("p.mlb", "bad.sml ", "", WORDS, COUNT_OF(WORDS));
}

static void scrambled_cm_files_are_survived(void **state) {
    (void)state;
    static const char *const WORDS[] = {
        "Group", "library", "source", "is",   "structure", "A",    "(",     ")",       ":",
        "-",     "*",       "a.sml",  "p.cm", "shell",     "bind", "\n#if", "\n#else", "\n#endif",
        "\n#",   "defined", "1",      "\"",   "$",         "$/",   "(*",    "\n",      "\xFF"};
    check_scrambles("p.cm", "Group is bad.sml a.sml ", "", WORDS, COUNT_OF(WORDS));
}

static void scrambled_export_lists_are_survived(void **state) {
    (void)state;
    static const char *const WORDS[] = {"library",   "source",    "group",     "structure", "A",
                                        "(",         ")",         "-",         " * ",       ":",
                                        "\n#if 1\n", "\n#if 0\n", "\n#else\n", "\n#endif\n"};
    check_scrambles("p.cm", "Library ", " is bad.sml", WORDS, COUNT_OF(WORDS));
}

static void opening_many_bases_many_times_is_bounded(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "basis Wide = bas");
    for (int i = 0; i < 3000; i++) {
        buffer_format(&text, " basis B%d = bas end", i);
    }
    buffer_append(&text, " end open");
    for (int i = 0; i < 3000; i++) {
        buffer_append(&text, " Wide");
    }
    assert_reports("p.mlb:1 limit-exceeded", "p.mlb", buffer_text(&text));
    buffer_release(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nesting_is_bounded),
        cmocka_unit_test(opening_many_bases_many_times_is_bounded),
        cmocka_unit_test(shared_files_are_read_once),
        cmocka_unit_test(scrambled_mlb_files_are_survived),
        cmocka_unit_test(scrambled_cm_files_are_survived),
        cmocka_unit_test(scrambled_export_lists_are_survived),
    };
    return RUN_SUITE(tests);
}
