/* The annotations of ML Basis files that ask for a diagnostic, or for none. */
#include "tests/project/harness.h"

#define UNDER(annotation, text)                                                                    \
    "p.mlb", "$(SML_LIB)/basis/basis.mlb ann \"" annotation "\" in a.sml end", "a.sml", text

#define INEXHAUSTIVE "fun f 1 = 1\nfun g x = let val 1 = x in x end\nfun h x = x () handle Div => 1"
#define MATCH "a.sml:1 inexhaustive-match"
#define BINDING "a.sml:2 inexhaustive-match"

static void each_site_of_missing_cases_has_its_annotation(void **state) {
    (void)state;
    assert_warns(MATCH ", " BINDING, UNDER("", INEXHAUSTIVE));
    assert_warns(BINDING, UNDER("nonexhaustiveMatch ignore", INEXHAUSTIVE));
    assert_warns(MATCH, UNDER("nonexhaustiveBind ignore", INEXHAUSTIVE));
    assert_warns(MATCH ", " BINDING ", a.sml:3 inexhaustive-match",
                 UNDER("nonexhaustiveRaise warn\" \"nonexhaustiveExnRaise default", INEXHAUSTIVE));
    assert_rejects(MATCH ", " BINDING, UNDER("nonexhaustiveBind error", INEXHAUSTIVE));
}

static void missing_exceptions_may_be_ignored(void **state) {
    (void)state;
    assert_clean(UNDER("nonexhaustiveExnMatch ignore", "fun f Div = 1"));
    assert_warns(MATCH, UNDER("nonexhaustiveExnMatch default", "fun f Div = 1"));
    assert_warns(MATCH, UNDER("nonexhaustiveExnMatch ignore", "fun f (Div, true) = 1"));
    assert_clean(UNDER("nonexhaustiveExnBind ignore", "fun f e = let val Div = e in 1 end"));
}

#define REDUNDANT "val f = fn _ => 1 | 2 => 2\nfun g x = x () handle _ => 1 | Div => 2"

static void each_site_of_redundant_cases_has_its_annotation(void **state) {
    (void)state;
    assert_warns("a.sml:2 redundant-match", UNDER("redundantMatch ignore", REDUNDANT));
    assert_warns("a.sml:1 redundant-match", UNDER("redundantRaise ignore", REDUNDANT));
    assert_rejects("a.sml:1 redundant-match, a.sml:2 redundant-match",
                   UNDER("redundantMatch error", REDUNDANT));
}

static void some_diagnostics_come_only_when_asked_for(void **state) {
    (void)state;
    assert_clean(UNDER("", "val x = (1; 2)"));
    assert_warns("a.sml:1 non-unit-sequence", UNDER("sequenceNonUnit warn", "val x = (1; (); 2)"));
    assert_warns("a.sml:1 non-unit-sequence", UNDER("sequenceNonUnit warn", "val x = ((1, 2); 2)"));
    assert_says("is an argument missing?", UNDER("sequenceNonUnit warn", "val x = (print; 2)"));
    assert_says("pass it to `ignore`", UNDER("sequenceNonUnit warn", "val x = (1; 2)"));
    assert_clean(UNDER("sequenceNonUnit warn", "fun f x = (x; 2)"));
    assert_rejects("a.sml:1 unbound-value", UNDER("sequenceNonUnit warn", "val x = (lost; 2)"));
    assert_rejects("a.sml:1 non-unit-sequence", UNDER("sequenceNonUnit error", "val x = (1; 2)"));
    assert_warns("a.sml:1 non-unit-sequence",
                 UNDER("sequenceNonUnit warn", "val x = (1; 2)\nval y = 3"));
    assert_clean(UNDER("sequenceNonUnit error", "val x = (raise Div; 2)"));
    assert_clean(UNDER("", "fun SOME x = x"));
    assert_warns("a.sml:1 rebound-constructor", UNDER("valrecConstr warn", "fun SOME x = x"));
}

static void an_annotation_may_name_its_compiler(void **state) {
    (void)state;
    assert_clean(UNDER("mlton:nonexhaustiveMatch ignore", "fun f 1 = 1"));
    assert_warns(MATCH, UNDER("other:nonexhaustiveMatch ignore", "fun f 1 = 1"));
}

static void unused_names_are_reported_on_request(void **state) {
    (void)state;
    assert_warns("a.sml:1 unused-name", UNDER("warnUnused true", "val () = app (fn x => ()) [1]"));
    assert_clean(UNDER("warnUnused true", "fun f x = x + 1 val _ = f 1"));
    assert_warns("a.sml:1 unused-name", UNDER("warnUnused true", "fun f () = 1"));
    assert_clean(UNDER("warnUnused true\" \"forceUsed", "fun f () = 1"));
    assert_rejects("a.sml:1 unbound-value", UNDER("warnUnused true", "fun f x = y"));
    assert_warns("a.sml:1 unused-name", UNDER("warnUnused true", "exception E"));
    assert_warns("a.sml:1 unused-name", UNDER("warnUnused true", "structure S = struct end"));
    assert_clean(UNDER("warnUnused true", "structure S = struct val x = 1 end val _ = S.x"));
}

#define FORCED "warnUnused true\" \"forceUsed"

static void force_used_spares_only_what_a_file_exports(void **state) {
    (void)state;
    assert_clean(UNDER(FORCED, "structure S = struct exception E end"));
    assert_warns("a.sml:1 unused-name", UNDER(FORCED, "fun f x = 1"));
    assert_warns("a.sml:1 unused-name", UNDER(FORCED, "val y = let val x = 1 in 2 end"));
    assert_warns("a.sml:1 unused-name", UNDER(FORCED, "val y = let exception E in 2 end"));
}

#define IN_TWO_DECLARATIONS "fun double x = x + x\nval r = double 1.5"
#define IN_TWO_PHRASES "fun double x = x + x;\nval r = double 1.5"
#define ACROSS_A_STRUCTURE "fun double x = x + x\nstructure S = struct val r = double 1.5 end"

static void resolve_scope_says_how_long_overloading_may_wait(void **state) {
    (void)state;
    assert_rejects("a.sml:2 type-mismatch", UNDER("resolveScope dec", IN_TWO_DECLARATIONS));
    assert_clean(UNDER("resolveScope strdec", IN_TWO_DECLARATIONS));
    assert_rejects("a.sml:2 type-mismatch", UNDER("resolveScope strdec", ACROSS_A_STRUCTURE));
    assert_clean(UNDER("resolveScope topdec", ACROSS_A_STRUCTURE));
    assert_rejects("a.sml:2 type-mismatch", UNDER("resolveScope topdec", IN_TWO_PHRASES));
    assert_clean(UNDER("resolveScope program", IN_TWO_PHRASES));
    assert_rejects("a.sml:2 type-mismatch",
                   UNDER("resolveScope topdec", "fun double x = x + x signature S = sig end\n"
                                                "val r = double 1.5"));
    assert_rejects("a.sml:2 type-mismatch",
                   UNDER("resolveScope topdec", "fun double x = x + x\n"
                                                "functor F () = struct val r = double 1.5 end"));
}

static void or_patterns_need_no_parentheses_where_allowed(void **state) {
    (void)state;
    assert_clean(UNDER("allowOrPats true", "val f = fn 0 | 1 => true | _ => false"));
    assert_warns("a.sml:1 non-standard", UNDER("", "val f = fn 0 | 1 => true | _ => false"));
    assert_rejects("a.sml:1 syntax-error", "a.sml", "val f = fn 0 | 1 => true | _ => false");
}

static void a_mistaken_annotation_is_a_warning(void **state) {
    (void)state;
    assert_warns("p.mlb:1 invalid-project", UNDER("nonexhaustiveMach ignore", ""));
    assert_says("`nonexhaustiveMatch`", UNDER("mlton:nonexhaustiveMach ignore", ""));
    assert_says("`false` or `true`", UNDER("warnUnused warn", ""));
    assert_clean(UNDER("deadCode true", ""));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_site_of_missing_cases_has_its_annotation),
        cmocka_unit_test(missing_exceptions_may_be_ignored),
        cmocka_unit_test(each_site_of_redundant_cases_has_its_annotation),
        cmocka_unit_test(some_diagnostics_come_only_when_asked_for),
        cmocka_unit_test(an_annotation_may_name_its_compiler),
        cmocka_unit_test(unused_names_are_reported_on_request),
        cmocka_unit_test(force_used_spares_only_what_a_file_exports),
        cmocka_unit_test(resolve_scope_says_how_long_overloading_may_wait),
        cmocka_unit_test(or_patterns_need_no_parentheses_where_allowed),
        cmocka_unit_test(a_mistaken_annotation_is_a_warning),
    };
    return RUN_SUITE(tests);
}
