/* Syntax, kinds and types: what is accepted, and exactly what is said of the rest. */
#include "tests/fomega/harness.h"

static void assert_reports(const char *text, const char *strategy, const char *expected) {
    FomegaDocument *document = analyzed(text, strategy);
    assert_and_free(diagnostics_text(document), expected);
    fomega_destroy(document);
}

/* Each program has one diagnostic, which starts as given. */
static void assert_each_reports(const char *const cases[][2], size_t count) {
    for (size_t index = 0; index < count; index++) {
        FomegaDocument *document = analyzed(cases[index][0], NULL);
        char *text = diagnostics_text(document);
        assert_starts_with(text, cases[index][1]);
        if (fomega_diagnostic_count(document) != 1) {
            fail_msg("%s", text);
        }
        free(text);
        fomega_destroy(document);
    }
}

static void well_typed_programs_are_accepted(void **state) {
    (void)state;
    static const char *const PROGRAMS[] = {
        "",
        "-- only a comment",
        "\xEF\xBB\xBFval x = 1;\r\n-- a comment\rx\f",
        "val id = Λα:Ω. λx:α. x; type T : Ω ⇒ Ω = λa:Ω. a; id {∀u:Ω. u → T u} id {Int} 3",
        /* Beta, eta, and an argument that is ignored. */
        "val x : (\\f:* => *. f Int) (\\a:*. a) = 1;",
        "val f = /\\h:(* => *) => *. \\x:h Prompt. (\\y:h (\\a:*. Prompt a). y) x;",
        "type K = \\a:*. \\b:*. a; val f = \\x:K Int Bool. (\\y:K Int Unit. y) x;",
        /* Substitution beneath a binder of the same name. */
        "val k = /\\a:*. /\\b:*. \\x:a. \\y:b. x;"
        "val f : forall b:*. forall c:*. b -> c -> b = /\\b:*. k {b};",
        "type Twice = \\f:* => *. \\a:*. f (f a);"
        "val x : forall a:*. Twice (\\b:*. a -> b) a = /\\a:*. \\x:a. \\y:a. x;",
        "type Ans = String; if 1 < 2 == true then \"a\\n\\065\" else abort {String} \"b\"",
        "val r : (b : Int, a : Bool) = (a = true, b = -1); val t : (1 : Int, 2 : Int) = (1, 2);",
        /* The words of the additions are not reserved. */
        "val data = \\const:Int. const; val rec = 1; val match = 2; val handle = 3;"
        "val exception = \\x:Int. \\y:Int. x; val ref = 4; data (exception match handle + rec + "
        "ref)",
    };
    for (size_t index = 0; index < COUNT_OF(PROGRAMS); index++) {
        assert_reports(PROGRAMS[index], NULL, "");
    }
}

static void syntax_errors_are_located(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"val x = ;", "syntax-error [;] expected a term, but found `;`"},
        {"(1 + 2", "syntax-error [] expected `)`, but found the end of the file\nsee [(] to close"},
        {"val set = 1;", "syntax-error [set] expected a name, but found `set`\nhint: `set` is a"},
        {"\\x. x", "syntax-error [.] expected `:`, but found `.`\nhint: give the parameter its"},
        {"\\a:*. 1", "syntax-error [*] expected a type, but found `*`\nhint: a term abstracts"},
        {"type F : * -> * = Prompt;", "syntax-error [->] the arrow between kinds is `=>`"},
        {"callcc (\\k:Int. 1)", "syntax-error [(] expected a type in braces"},
        {"1;", "syntax-error [;] expected the end of the file after the final term"},
        {"(0 = 1).0", "syntax-error [0] expected a label"},
        {"1 # 2", "illegal-character [#] `#` means nothing"},
        {"1\xC2\xA0+ 2", "illegal-character [\xC2\xA0] a no-break space"},
        {"val s = “a”;", "illegal-character [“] a curly quote"},
        {"1 + \xFF", "illegal-character [\xFF] the character U+FFFD"},
        {"val s = \"a;\nval t = s;", "unclosed-string [\"a;]"},
        {"\"\\q\"", "invalid-literal [\\] this is not an escape"},
        {"\"\\256\"", "invalid-literal [\\] this is not an escape"},
        {"12ab", "invalid-literal [12ab]"},
        {"4611686018427387904", "literal-out-of-range [4611686018427387904]"},
        {"-- prenex: strategy=lazy\n1", "invalid-pragma [strategy=lazy] there is no such strategy"},
        {"-- prenex: discipline=tofte", "invalid-pragma [discipline=tofte] a `.fw` file has no"},
    };
    assert_each_reports(CASES, COUNT_OF(CASES));
}

static void each_rule_has_its_error(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"val count = 1; coutn", "unbound-value [coutn] there is no value `coutn`\nhint: did you "
                                 "mean `count`?"},
        {"val x : Itn = 1;", "unbound-type [Itn]"},
        {"(\\_:Int. _) 1", "unbound-value [_]"},
        {"val f = \\x:Prompt. x;", "kind-mismatch [Prompt] this constructor needs an argument"},
        {"type T = Int Int;", "kind-mismatch [Int] this type has kind `*`"},
        {"type T = Prompt Prompt;", "kind-mismatch [Prompt] this argument"},
        {"type T : * => * = Int;", "kind-mismatch [Int]"},
        {"type W = \\a:*. a a; val x : W Int = 1;", "kind-mismatch [a]"},
        {"(/\\a:*. 1) {Prompt}", "kind-mismatch [Prompt] this type argument"},
        {"type Ans = Prompt; 1", "kind-mismatch [Prompt] `Ans` is the type of the final term"},
        {"val x = 1; type Ans = Bool;", "reserved-name [Ans]"},
        {"1 2", "not-a-function [1]"},
        {"(/\\a:*. \\x:a. x) 2",
         "not-a-function [/\\a:*. \\x:a. x] this is given an argument, but is "
         "not a function\nfound: `forall a:*. a -> a`\nhint: first give"},
        {"1 {Int}", "not-polymorphic [1]"},
        {"(\\x:Int. x) true", "type-mismatch [true] this argument"},
        {"true", "type-mismatch [true] the final term"},
        {"abort {Int} true", "type-mismatch [true] `abort`"},
        {"callcc {Int} (\\k:Int -> Int. 1)", "type-mismatch [\\k:Int -> Int. 1] `callcc` needs"},
        {"set 1 in 2", "type-mismatch [1] this must be a prompt"},
        {"set new_prompt {Int} in true", "type-mismatch [true] the body of `set`"},
        {"cupto {Int} new_prompt {Bool} as k in 1", "type-mismatch [1] the body of `cupto`"},
        {"if 1 then 2 else 3", "type-mismatch [1] the condition"},
        {"if true then 2 else ()", "type-mismatch [()] this branch"},
        {"1 + \"a\"", "type-mismatch [\"a\"] this operator"},
        {"val b = 1 == true;", "type-mismatch [true] the two sides"},
        {"val b = print == print;", "equality-required [print]"},
        {"(1, 2).3", "type-mismatch [(1, 2).3] this needs a record with the field `3`"},
        {"val r = (a = 1, a = 2);", "duplicate-name [a]"},
        {"data T = A | A;", "duplicate-name [A]"},
        {"(1, 2) match [(x, x) -> x]", "duplicate-name [x]"},
        {"(1, 2, 3) match [(x, y) -> x]", "type-mismatch [(x, y)] this pattern"},
        {"data T = A Int; 1 match [A n -> n]", "type-mismatch [A n] this pattern"},
        {"data T = A Int; A 1 match [A -> 1]", "constructor-arity [A] `A` takes an argument"},
        {"1 match [B n -> n]", "unbound-constructor [B]"},
        {"1 handle [Div -> true]", "type-mismatch [true] this branch"},
        {"exception E : Int;", "type-mismatch [Int] an exception's type"},
        {"val rec x : Int = x;", "recursive-value [x]"},
    };
    assert_each_reports(CASES, COUNT_OF(CASES));
}

static void messages_keep_abbreviations_and_point_out_the_difference(void **state) {
    (void)state;
    assert_reports(
        "type Pair = \\a:*. \\b:*. forall r:*. (a -> b -> r) -> r;\n"
        "val f = \\p:Pair Int Bool. p;\n"
        "val g : Pair Int Bool -> Pair Int Unit -> Int = \\p:Pair Int Bool. \\q:Pair Int "
        "Bool. 1;\n"
        "val h = f 1;",
        NULL,
        "type-mismatch [\\p:Pair Int Bool. \\q:Pair Int Bool. 1] this term does not have "
        "the type that its name is given\n"
        "expected: `Pair Int Bool -> Pair Int Unit -> Int`\n"
        "found: `Pair Int Bool -> Pair Int Bool -> Int`\n"
        "difference: `Bool` in place of `Unit`\n"
        "see [Pair Int Bool -> Pair Int Unit -> Int] the type is given here\n"
        "type-mismatch [1] this argument does not have the type that the function takes\n"
        "expected: `Pair Int Bool`, which is `forall r:*. (Int -> Bool -> r) -> r`\n"
        "found: `Int`\n");
}

static void variables_of_one_name_are_told_apart(void **state) {
    (void)state;
    assert_reports(
        "val f = /\\a:*. \\x:a. /\\a:*. (\\y:a. y) x;", NULL,
        "type-mismatch [x] this argument does not have the type that the function takes\n"
        "expected: `a`\nfound: `a1`\nhint: two different types are named `a`\n"
        "see [a] `a` is this one\nsee [a] `a1` is this one\n");
}

static void one_mistake_does_not_hide_or_cause_another(void **state) {
    (void)state;
    assert_reports("val a : Int = (1 + ;\n"
                   "val b = missing 1 {Int}\n"
                   "val c = a + b.x (b 2);\n"
                   "type T = Nowhere; val d : T Int = 1;\n"
                   "if a then c else d",
                   NULL,
                   "syntax-error [;] expected a term, but found `;`\n"
                   "unbound-value [missing] there is no value `missing`\n"
                   "syntax-error [] a `;` is missing at the end of this declaration\n"
                   "unbound-type [Nowhere] there is no type `Nowhere`\n"
                   "type-mismatch [a] the condition of `if` must be a boolean\n"
                   "expected: `Bool`\nfound: `Int`\n");
}

static void the_flag_beats_the_pragma_which_beats_the_setting(void **state) {
    (void)state;
    static const char PRAGMA[] = "-- A title.\n-- prenex: strategy=ml-cbn\n1";
    static const char LATE[] = "-- A title.\nval x = 1; -- prenex: strategy=ml-cbn\n1";
    const Strategy *by_name = strategy_named("std-cbn");
    const struct {
        const char *text;
        FomegaOptions options;
        const char *expected;
    } cases[] = {
        {PRAGMA, {.forced = by_name}, "std-cbn"},
        {PRAGMA, {.preferred = by_name}, "ml-cbn"},
        {LATE, {.preferred = by_name}, "std-cbn"},
        {LATE, {0}, "std-cbv"},
    };
    FomegaDocument *document = fomega_create("test.fw");
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        fomega_analyze(document, cases[index].text, strlen(cases[index].text),
                       &cases[index].options);
        assert_string_equal(fomega_strategy(document)->name, cases[index].expected);
    }
    fomega_destroy(document);
}

static size_t warning_count(const char *text, const char *strategy) {
    FomegaDocument *document = accepted(text, strategy);
    size_t count = fomega_diagnostic_count(document);
    for (size_t index = 0; index < count; index++) {
        assert_int_equal(fomega_diagnostic(document, index)->code, CODE_UNSOUND_GENERALIZATION);
    }
    fomega_destroy(document);
    return count;
}

static void unsoundness_needs_ml_cbv_an_effect_and_a_non_value(void **state) {
    (void)state;
    static const char BOTH[] =
        "val f = /\\a:*. 1 + 1; val g = /\\a:*. f {a}; val p = new_prompt {Int};";
    assert_int_equal(warning_count(BOTH, "ml-cbv"), 2);
    assert_int_equal(warning_count(BOTH, "std-cbv"), 0);
    assert_int_equal(warning_count(BOTH, "ml-cbn"), 0);
    assert_int_equal(warning_count("val f = /\\a:*. abort {a} 1;", "ml-cbv"), 0);
    assert_int_equal(warning_count("val r = /\\a:*. ref {a -> a} (\\x:a. x);", "ml-cbv"), 1);
    assert_int_equal(warning_count("val e = /\\a:*. let exception E : a -> Exn in E;", "ml-cbv"),
                     1);
    assert_int_equal(warning_count("data Box (a:*) = Box a; val p = new_prompt {Int};"
                                   "val f = /\\a:*. /\\b:*. (p, 1, Box {a -> a} (\\x:a. x));",
                                   "ml-cbv"),
                     0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(well_typed_programs_are_accepted),
        cmocka_unit_test(syntax_errors_are_located),
        cmocka_unit_test(each_rule_has_its_error),
        cmocka_unit_test(messages_keep_abbreviations_and_point_out_the_difference),
        cmocka_unit_test(variables_of_one_name_are_told_apart),
        cmocka_unit_test(one_mistake_does_not_hide_or_cause_another),
        cmocka_unit_test(the_flag_beats_the_pragma_which_beats_the_setting),
        cmocka_unit_test(unsoundness_needs_ml_cbv_an_effect_and_a_non_value),
    };
    return RUN_SUITE(tests);
}
