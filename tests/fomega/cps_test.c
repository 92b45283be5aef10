/* The text of conversions, and the refusals. property_test.c has the theorems. */
#include "tests/fomega/harness.h"

/* The output after its heading and the abbreviation Comp, or the refusal. */
static char *converted(const char *text, const char *strategy, bool optimize) {
    FomegaDocument *document = analyzed(text, strategy);
    Buffer whole = {0};
    Buffer out = {0};
    const Diagnostic *refusal = fomega_write_cps(document, optimize, &whole);
    if (refusal) {
        assert_int_equal(whole.length, 0);
        append_diagnostic(refusal, &out);
    } else {
        fomega_destroy(accepted(buffer_text(&whole), NULL));
        const char *rest = strstr(buffer_text(&whole), "-> Ans;\n") + strlen("-> Ans;\n");
        buffer_append(&out, rest + (*rest == '\n'));
    }
    buffer_release(&whole);
    fomega_destroy(document);
    return buffer_take(&out);
}

/* Definition 5.1, clause by clause. */
static void types_are_translated_as_the_strategy_asks(void **state) {
    (void)state;
    static const char TEXT[] = "type T = \\f:* => *. forall u:*. f u -> Int;";
    assert_and_free(converted(TEXT, "std-cbv", false),
                    "type T = \\f:* => *. forall u:*. Comp (f u -> Comp Int);\n");
    assert_and_free(converted(TEXT, "std-cbn", false),
                    "type T = \\f:* => *. forall u:*. Comp (Comp (f u) -> Comp Int);\n");
    assert_and_free(converted(TEXT, "ml-cbv", false),
                    "type T = \\f:* => *. forall u:*. f u -> Comp Int;\n");
}

static void optimising_removes_the_administrative_redexes(void **state) {
    (void)state;
    assert_and_free(converted("abort {Int} 1", NULL, false),
                    "(\\k:Int -> Ans. (\\k1:Int -> Ans. k1 1) (\\a:Ans. a)) (\\a:Ans. a)\n");
    assert_and_free(converted("abort {Int} 1", NULL, true), "(\\a:Ans. a) 1\n");
    assert_and_free(converted("val id = /\\u:*. \\x:u. x; id {Int} 1", "ml-cbv", true),
                    "val id : forall u:*. u -> Comp u = /\\u:*. \\x:u. \\k:u -> Ans. k x;\n\n"
                    "id {Int} 1 (\\a:Ans. a)\n");
}

static void names_that_the_conversion_wants_are_not_captured(void **state) {
    (void)state;
    assert_and_free(
        converted("type Comp = Bool; type Int = Comp; val k = 1; val k = \\_:Int. k;", NULL, true),
        "type Comp1 = Bool;\ntype Int1 = Comp1;\nval k : Int = 1;\n"
        "val k1 : Int1 -> Comp Int = \\_:Int1. \\k2:Int -> Ans. k2 k;\n");
}

static void what_has_no_conversion_is_refused_with_the_reason(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"1 + true", "std-cbv", "type-mismatch [true]"},
        {"val p = new_prompt {Int}; 1", "std-cbn",
         "not-convertible [new_prompt {Int}] a program with prompts"},
        {"val f = /\\a:*. 1 + 1; 1", "ml-cbv",
         "not-convertible [/\\a:*. 1 + 1] the ML-like conversion needs a value"},
        {"(1, 2).1", "std-cbv", "not-convertible [(1, 2).1] this has no counterpart"},
        {"size \"a\"", "std-cbv", "not-convertible [size] this has no counterpart"},
        {"data T; 1", "std-cbv", "not-convertible [T] this declaration has no counterpart"},
        {"type Ans = Int -> Int; \\x:Int. x", "std-cbv", "not-convertible [Ans] conversion needs"},
        {"val x = 1 + 1;", "std-cbv", "not-convertible [x] this runs before the rest"},
    };
    for (size_t index = 0; index < COUNT_OF(CASES); index++) {
        char *refusal = converted(CASES[index][0], CASES[index][1], false);
        assert_starts_with(refusal, CASES[index][2]);
        free(refusal);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(types_are_translated_as_the_strategy_asks),
        cmocka_unit_test(optimising_removes_the_administrative_redexes),
        cmocka_unit_test(names_that_the_conversion_wants_are_not_captured),
        cmocka_unit_test(what_has_no_conversion_is_refused_with_the_reason),
    };
    return RUN_SUITE(tests);
}
