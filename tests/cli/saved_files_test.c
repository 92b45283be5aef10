/* Files as people save them give the same diagnostics, at the same places, as clean ones. */
#include "tests/cli/commands.h"
#include "typing/support/utf8.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Each has one error, after a character beyond ASCII on the last line. */
static const struct Sample {
    const char *path;
    const char *checked; /* The path to check. */
    const char *text;
    const char *code;
    const char *start;
} SAMPLES[] = {
    {"a.sml", "a.sml",
     "(* prenex: discipline=tofte *)\n"
     "val n = let val id = (fn x => x) (fn y => y) in id true; id 1 end\n"
     "val s = \"a\\\n \\b\"\n(* café € *) val x = missing\n",
     "unbound-value", "{'line': 5, 'column': 22}"},
    {"a.fw", "a.fw", "-- prenex: strategy=ml-cbv\n-- café €\nval s = \"é\"; missing\n",
     "unbound-value", "{'line': 3, 'column': 14}"},
    {"a.mlb", "a.mlb", "(*) café\n\"dé jà/é.sml\"\n(* € *) gone.sml\n", "missing-file",
     "{'line': 3, 'column': 9}"},
    {"a.cm", "a.cm",
     "Group is\n#if defined(X)\n no.sml\n#endif\n\"dé jà/é.sml\"\n(* € *) gone.sml\n",
     "missing-file", "{'line': 6, 'column': 9}"},
    {"dé jà/prenex.json", "dé jà/é.sml",
     "{\n\"pathVariables\": {\"A\": \"é€\"}, \"discipline\": 1}\n", "invalid-configuration",
     "{'line': 2, 'column': 45}"},
};

typedef enum Encoding { UTF_8, UTF_16_LITTLE, UTF_16_BIG, WINDOWS_1252 } Encoding;

/* A zeroed value is a clean file. */
typedef struct Habit {
    Encoding encoding;
    bool has_mark;
    bool uses_tabs;
    bool lacks_final_newline;
    const char *line_end;
} Habit;

static void encode(Buffer *out, Encoding encoding, uint32_t code_point) {
    enum { EURO = 0x20AC, EURO_IN_1252 = 0x80 };
    if (encoding == UTF_8) {
        utf8_append(out, code_point);
    } else if (encoding == WINDOWS_1252) {
        buffer_append_byte(out, (char)(code_point == EURO ? EURO_IN_1252 : code_point));
    } else {
        buffer_append_byte(out, (char)(encoding == UTF_16_BIG ? code_point >> 8 : code_point));
        buffer_append_byte(out, (char)(encoding == UTF_16_BIG ? code_point : code_point >> 8));
    }
}

static void save(const struct Sample *sample, Habit habit) {
    Buffer out = {0};
    if (habit.has_mark) {
        encode(&out, habit.encoding, 0xFEFF);
    }
    size_t length = strlen(sample->text) - habit.lacks_final_newline;
    bool is_quoted = false;
    for (size_t at = 0; at < length;) {
        uint32_t code_point;
        at += utf8_decode(sample->text + at, length - at, &code_point);
        is_quoted ^= code_point == '"';
        if (code_point == '\n' && habit.line_end) {
            for (const char *end = habit.line_end; *end; end++) {
                encode(&out, habit.encoding, (unsigned char)*end);
            }
        } else {
            bool is_tab = code_point == ' ' && habit.uses_tabs && !is_quoted;
            encode(&out, habit.encoding, is_tab ? '\t' : code_point);
        }
    }
    scratch_write_bytes(sample->path, out.bytes, out.length);
    buffer_release(&out);
}

static void assert_one_error(const char *path, const char *code, const char *start,
                             const char *part) {
    json_t *report = json_of(PRENEX("check", "--format=json", path), "", 1);
    const json_t *list = json_object_get(report, "diagnostics");
    if (json_array_size(list) != 1) {
        fail_msg("%s: %s", path, json_dumps(list, 0));
    }
    assert_string_equal(string_at(json_array_get(list, 0), "code"), code);
    assert_json(json_array_get(list, 0), "range.start", start);
    assert_contains(string_at(json_array_get(list, 0), "message"), part);
    json_decref(report);
}

static void assert_read_alike(const struct Sample *sample, Habit habit) {
    scratch_write("dé jà/é.sml", "structure A = struct end\n");
    scratch_write("dé jà/prenex.json", "{}");
    save(sample, habit);
    assert_one_error(sample->checked, sample->code, sample->start, "");
}

static void encodings_and_line_ends_change_nothing(void **state) {
    (void)state;
    static const Habit HABITS[] = {
        {.encoding = UTF_8},
        {.has_mark = true},
        {.encoding = UTF_16_LITTLE, .has_mark = true, .line_end = "\r\n"},
        {.encoding = UTF_16_BIG, .has_mark = true},
        {.encoding = UTF_16_LITTLE},
        {.encoding = UTF_16_BIG},
        {.encoding = WINDOWS_1252},
        {.line_end = "\r\n"},
        {.line_end = "\r"},
        {.line_end = " \t\n"},
        {.uses_tabs = true},
        {.lacks_final_newline = true},
    };
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        for (size_t j = 0; j < COUNT_OF(HABITS); j++) {
            assert_read_alike(&SAMPLES[i], HABITS[j]);
        }
    }
}

/* JSON does not allow them. */
static void form_feeds_are_white_space(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        if (!strstr(SAMPLES[i].path, ".json")) {
            assert_read_alike(&SAMPLES[i], (Habit){.line_end = "\f\n"});
        }
    }
}

static void extensions_may_be_in_capitals(void **state) {
    (void)state;
    scratch_write("src/A.SML", "structure A = struct end");
    scratch_write("src/A.MLB", "A.SML");
    scratch_write("src/A.CM", "Group is A.SML");
    scratch_write("src/A.FW", "(\\x:Int. x) 1");
    assert_run(PRENEX("check", "src/A.MLB", "src/A.CM", "src/A.FW", "src"), "", 0, "");
    scratch_write("src/B.SIG", "val x = missing");
    assert_one_error("src", "unbound-value", "{'line': 1, 'column': 9}", "missing");
}

static void files_may_be_empty_where_their_grammar_allows(void **state) {
    (void)state;
    static const char *const NOTHINGS[] = {"", "\r\n", "\xEF\xBB\xBF", "\xFF\xFE"};
    static const char *const PATHS[] = {"a.sml", "a.fw", "a.mlb", "a.cm", "b/prenex.json"};
    scratch_write("b/b.sml", "");
    for (size_t i = 0; i < COUNT_OF(NOTHINGS); i++) {
        for (size_t j = 0; j < COUNT_OF(PATHS); j++) {
            scratch_write(PATHS[j], NOTHINGS[i]);
        }
        assert_run(PRENEX("check", "a.sml", "a.fw", "a.mlb"), "", 0, "");
        assert_run(PRENEX("check", "a.cm"), "", 1, "error[invalid-project]");
        assert_run(PRENEX("check", "b/b.sml"), "", 1, "error[invalid-configuration]");
    }
}

static void pasted_characters_are_named(void **state) {
    (void)state;
    static const struct {
        const char *path;
        const char *text;
        const char *name;
    } PASTED[] = {
        {"a.sml", "val x =\u00A01", "a no-break space"},
        {"a.sml", "val x =\xA0 1", "a no-break space"},
        {"a.sml", "val s =“a b”", "a curly quote"},
        {"a.fw", "val x =\u00A01;", "a no-break space"},
        {"a.fw", "val s =“a b”;", "a curly quote"},
        {"a.mlb", "ok.sml \u00A0", "a no-break space"},
        {"a.mlb", "ann    “warnUnused true” in ok.sml end", "a curly quote"},
        {"a.mlb", "ok.sml “a b.sml”", "a curly quote"},
        {"a.cm", "Group  \u00A0is ok.sml", "a no-break space"},
    };
    scratch_write("ok.sml", "structure A = struct end");
    for (size_t i = 0; i < COUNT_OF(PASTED); i++) {
        scratch_write(PASTED[i].path, PASTED[i].text);
        assert_one_error(PASTED[i].path, "illegal-character", "{'line': 1, 'column': 8}",
                         PASTED[i].name);
    }
    scratch_write("a.sml", "val s = \"a b”");
    assert_one_error("a.sml", "unclosed-string", "{'line': 1, 'column': 9}", "a curly quote");
    scratch_write("a.cm", "Group is “a b.sml” ok.sml");
    assert_one_error("a.cm", "illegal-character", "{'line': 1, 'column': 10}", "a curly quote");
    scratch_write("prenex.json", "{“roots”: []}");
    assert_one_error("ok.sml", "invalid-configuration", "{'line': 1, 'column': 2}", "curly quote");
    scratch_write("prenex.json", "{\u00A0}");
    assert_one_error("ok.sml", "invalid-configuration", "{'line': 1, 'column': 2}", "no-break");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(encodings_and_line_ends_change_nothing),
        SCRATCH_TEST(form_feeds_are_white_space),
        SCRATCH_TEST(extensions_may_be_in_capitals),
        SCRATCH_TEST(files_may_be_empty_where_their_grammar_allows),
        SCRATCH_TEST(pasted_characters_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
