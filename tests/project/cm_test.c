#include "tests/project/harness.h"

#define A "a.sml", "structure A = struct val x = 1 end"
#define B "b.sml", "structure B = struct val x = 2 end"
#define USES_A "u.sml", "structure U = struct val x = A.x end"
#define USES_BOTH "v.sml", "structure V = struct val x = A.x\nval y = B.x end"
#define CLIENT "p.cm", "Group is lib.cm v.sml", USES_BOTH, A, B

static void only_exports_leave_a_library(void **state) {
    (void)state;
    assert_clean(CLIENT, "lib.cm", "Library structure A structure B is a.sml b.sml");
    assert_reports("v.sml:2 unbound-structure", CLIENT, "lib.cm",
                   "Library structure A is a.sml b.sml");
}

static void a_group_exports_its_sources_and_subgroups(void **state) {
    (void)state;
    assert_clean(CLIENT, "lib.cm", "Group is a.sml sub.cm", "sub.cm", "GROUP IS b.sml");
    assert_reports("v.sml:2 unbound-structure", CLIENT, "lib.cm", "Group is a.sml sub.cm", "sub.cm",
                   "Library structure B is b.sml");
    assert_reports("v.sml:2 unbound-structure", CLIENT, "lib.cm", "Group is a.sml b.sml (local)");
}

static void only_modules_leave_a_source(void **state) {
    (void)state;
    assert_reports("c.sml:1 unbound-value", "p.cm", "Group is top.sml c.sml", "top.sml",
                   "val x = 1 infix f", "c.sml", "structure C = struct fun f y = x end");
}

static void exports_have_a_calculus(void **state) {
    (void)state;
    assert_clean(CLIENT, "lib.cm", "Library source(a.sml) group(-) is a.sml g.cm", "g.cm",
                 "Group is b.sml");
    assert_clean(CLIENT, "lib.cm", "Library library(l.cm) is l.cm", "l.cm",
                 "Library source(-) is a.sml b.sml");
    assert_reports("v.sml:2 unbound-structure", CLIENT, "lib.cm",
                   "Library source(-) - (structure B structure C) is a.sml b.sml");
    assert_reports("v.sml:1 unbound-structure", CLIENT, "lib.cm",
                   "Library source(-) - source(-) * structure A is a.sml b.sml");
    assert_reports("lib.cm:1 invalid-project", CLIENT, "lib.cm", "Library source(b.sml) is a.sml");
}

static void an_undefined_export_is_one_error(void **state) {
    (void)state;
    assert_reports("lib.cm:2 unbound-structure", CLIENT, "lib.cm",
                   "Library structure A\nstructure B is a.sml");
}

static void privileges_owners_and_versions_are_passed_over(void **state) {
    (void)state;
    assert_clean(CLIENT, "lib.cm", "primitive (wrapped) Library (1.2) source(-) is a.sml b.sml");
    assert_clean(CLIENT, "lib.cm", "Group (../owner.cm) is a.sml b.sml");
    assert_clean(CLIENT, "lib.cm", "Library (structure A structure B) is a.sml b.sml");
}

#define DIAMOND                                                                                    \
    "p.cm", "Group is left.cm\nright.cm", "left.cm", "Library structure A is a.cm", "a.cm",        \
        "Group is a.sml", A

static void a_module_may_arrive_twice_but_two_may_not_share_a_name(void **state) {
    (void)state;
    assert_clean(DIAMOND, "right.cm", "Library structure A is a.cm");
    assert_reports("p.cm:2 duplicate-name", DIAMOND, "right.cm", "Library structure A is a.sml");
}

static void assert_condition(const char *condition, const char *expected) {
    Buffer text = {0};
    buffer_format(&text, "Group is $/basis.cm a.sml\n#if %s\nabsent.sml\n#endif\nb.sml", condition);
    assert_reports(expected, "p.cm", buffer_text(&text), A, B);
    buffer_release(&text);
}

static void conditions_are_evaluated(void **state) {
    (void)state;
    static const char *const TRUTHS[] = {
        "defined(NEW_CM)",
        "not (defined (MLTON))",
        "!defined(X) && SIZE_64 == 1",
        "SMLNJ_VERSION * 100 + SMLNJ_MINOR_VERSION >= 11079",
        "1 + 2 * 3 = 7 andalso 1 - 2 - 3 = ~4",
        "~7 div 2 = ~4 andalso ~7 mod 2 = 1",
        "1 < 2 orelse 1 > 2 andalso 1 > 2",
        "not 1 > 2",
        "UNSET = 0 (* a comment *)",
        "defined(structure A)",
        "defined(signature MONO_ARRAY)",
    };
    static const char *const FALSEHOODS[] = {"defined(OPSYS_WIN32)", "2 <= 1 || 1 <> 1",
                                             "defined(structure B)", "defined(functor A)"};
    static const char *const MISTAKES[] = {
        "", "defined(", "1 +", "1 2", "1 div 0 = 0", "(1", "99999999999999999999", "\"x\""};
    for (size_t i = 0; i < COUNT_OF(TRUTHS); i++) {
        assert_condition(TRUTHS[i], "p.cm:3 missing-file");
    }
    for (size_t i = 0; i < COUNT_OF(FALSEHOODS); i++) {
        assert_condition(FALSEHOODS[i], "");
    }
    for (size_t i = 0; i < COUNT_OF(MISTAKES); i++) {
        assert_condition(MISTAKES[i], "p.cm:2 invalid-project");
    }
}

static void one_branch_counts(void **state) {
    (void)state;
    assert_clean("p.cm",
                 "Group is\r#if 0 = 1\r#if 1 = 1\rx.sml\r#else\ry.sml\r#endif\r# elif 1 = "
                 "1\ra.sml\r#elif 1 = 1\rz.sml\r#else\r#error \"no\r#endif\ru.sml",
                 A, USES_A);
    assert_says("#error too old", "p.cm", "Group is\n#error too old\n");
}

static void conditions_on_exports_see_every_member(void **state) {
    (void)state;
    assert_clean(CLIENT, "lib.cm",
                 "Library structure A\n#if defined(structure B)\nstructure B\n#else\nstructure "
                 "C\n#endif\nis a.sml b.sml");
}

static void directives_must_match(void **state) {
    (void)state;
    assert_reports("p.cm:2 invalid-project", "p.cm", "Group is\n#if 1 = 2\na.sml");
    assert_reports("p.cm:2 invalid-project", "p.cm", "Group is\n#endif");
    assert_reports("p.cm:4 invalid-project", "p.cm", "Group is\n#if 1 = 2\n#else\n#else\n#endif");
    assert_reports("p.cm:2 invalid-project", "p.cm", "Group is\n#include x");
    assert_reports("p.cm:2 invalid-project", "p.cm", "Group\n#if 1 = 2\nstructure A is a.sml", A);
}

static void classes_and_tools(void **state) {
    (void)state;
    assert_clean("p.cm", "Group is u.sml a.txt : SML (shared lambdasplit:on)", "a.txt",
                 "structure A = struct val x = 1 end", USES_A);
    assert_clean("p.cm", "Group is u.sml \"my lib/x\" : cm", "my lib/x", "Group is ../a.sml", A,
                 USES_A);
    assert_clean("p.cm", "Group is $/plugin.cm : tool u.sml a.pp : shell (target:a.sml cpp %s %t)",
                 A, USES_A);
    assert_clean("p.cm", "Group is u.sml a.sml : make (-f other.mk)", A, USES_A);
    assert_reports("p.cm:1 not-supported", "p.cm", "Group is a.nw u.sml", USES_A);
}

static void generated_files_stand_for_their_specifications(void **state) {
    (void)state;
    assert_clean("p.cm", "Group is v.sml x.grm x.lex", USES_BOTH, "x.grm.sig",
                 "signature S = sig val x : int end", "x.grm.sml", "structure A : S = B",
                 "x.lex.sml", "structure B = struct val x = 1 end");
    assert_reports("p.cm:2 missing-file", "p.cm", "Group is u.sml\nx.grm", "x.grm", "%%", USES_A);
    assert_says("run `ml-yacc x.grm`", "p.cm", "Group is x.grm", "x.grm", "%%");
    assert_says("`x.lex` does not exist", "p.cm", "Group is x.lex");
    assert_clean("p.cm", "Group is u.sml a.burg x.grm : ml-antlr", "x.grm.sml", "", A, USES_A);
}

static void anchors_are_path_variables(void **state) {
    (void)state;
    assert_clean("p.cm", "Group is $LIB/l.cm u.sml", "$LIB", "/lib", "/lib/l.cm",
                 "Group is ../a.sml", "/a.sml", "structure A = struct val x = 1 end", USES_A);
    assert_clean("p.cm", "Group is $/l.cm", "$l.cm", "lib", "lib/l.cm", "Group is");
    assert_clean("p.cm", "Group is x/l.cm (bind:(anchor:HERE value:.)) u.sml", "x/l.cm",
                 "Group is $HERE/a.sml", A, USES_A);
}

static void members_have_the_extensions_of_smlnj(void **state) {
    (void)state;
    assert_clean("p.cm", "Group is o.sml", "o.sml",
                 "structure O = struct fun f (1 | 2) = #[1] | f _ = #[] end");
    assert_reports("d.sml:1 non-standard", "p.cm", "Group is d.sml", "d.sml",
                   "structure D = struct do () end");
    assert_clean("p.cm", "Group is d.sml (with:parser.succ-ml=true)", "d.sml",
                 "structure D = struct do () end");
}

static void a_missing_member_excuses_only_modules(void **state) {
    (void)state;
    assert_reports("p.cm:1 missing-file", "p.cm", "Group is lib.cm v.sml", USES_BOTH);
    assert_reports("lib.cm:2 missing-file", CLIENT, "lib.cm", "Group is a.sml\nabsent.sml");
    assert_reports("lib.cm:2 missing-file", CLIENT, "lib.cm",
                   "Library structure A structure B is a.sml\nabsent.sml");
    assert_reports("p.cm:1 missing-file, c.sml:1 unbound-value", "p.cm",
                   "Group is absent.sml c.sml", "c.sml", "structure C = struct val x = typo end");
}

static void each_slip_is_one_error(void **state) {
    (void)state;
    assert_reports("p.cm:1 invalid-project", "p.cm", "a.sml u.sml", A, USES_A);
    assert_reports("p.cm:2 invalid-project", "p.cm", "Library structure U\na.sml u.sml", A, USES_A);
    assert_reports("p.cm:1 invalid-project", "p.cm", "Library structur U structure A is a.sml", A);
    assert_reports("p.cm:1 invalid-project", "p.cm", "Library structure is a.sml", A);
    assert_reports("p.cm:1 invalid-project", "p.cm", "Library (structure A is a.sml", A);
    assert_reports("p.cm:2 invalid-project", "p.cm", "Group is a.sml\nstructure A\nu.sml", A,
                   USES_A);
    assert_reports("p.cm:2 invalid-project", "p.cm", "Group is a.sml :\nu.sml", A, USES_A);
    assert_reports("p.cm:2 invalid-project", "p.cm", "Group is a.sml\n./a.sml", A);
    assert_reports("p.cm:1 illegal-character", "p.cm", "Library structure\u00A0A is a.sml", A);
    assert_reports("p.cm:1 invalid-project", "p.cm", "");
    assert_reports("q.cm:1 dependency-cycle", "p.cm", "Group is a.sml q.cm", "q.cm",
                   "Group is p.cm u.sml", A, USES_A);
}

#define STALE "s.sml", "structure S = struct val x : int = () end"
#define EXCUSE "nothing that the project exports needs this file"

static void type_errors_in_unused_members_are_warnings(void **state) {
    (void)state;
    assert_says(EXCUSE, "p.cm", "Library structure A is a.sml s.sml", A, STALE);
    assert_true(is_accepted(FILES("p.cm", "Library structure A is a.sml s.sml", A, STALE)));
    assert_true(is_accepted(
        FILES("p.cm", "Group is a.sml l.cm", "l.cm", "Library structure S is s.sml", A, STALE)));
}

static void whatever_an_export_needs_is_used(void **state) {
    (void)state;
    assert_false(is_accepted(FILES("p.cm", "Group is s.sml", STALE)));
    assert_false(
        is_accepted(FILES("p.cm", "Library structure T is t.sml l.cm", "t.sml", "structure T = S",
                          "l.cm", "Library structure S is s.sml", STALE)));
    assert_false(is_accepted(FILES("p.cm", "Library structure A is a.sml e.sml s.sml", "e.sml",
                                   "val _ = S.x", A, STALE)));
    assert_false(is_accepted(FILES("p.cm", "Library structure A is a.sml s.sml", A, "s.sml",
                                   "structure S = struct val x = ( end")));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_exports_leave_a_library),
        cmocka_unit_test(a_group_exports_its_sources_and_subgroups),
        cmocka_unit_test(only_modules_leave_a_source),
        cmocka_unit_test(exports_have_a_calculus),
        cmocka_unit_test(an_undefined_export_is_one_error),
        cmocka_unit_test(privileges_owners_and_versions_are_passed_over),
        cmocka_unit_test(a_module_may_arrive_twice_but_two_may_not_share_a_name),
        cmocka_unit_test(conditions_are_evaluated),
        cmocka_unit_test(one_branch_counts),
        cmocka_unit_test(conditions_on_exports_see_every_member),
        cmocka_unit_test(directives_must_match),
        cmocka_unit_test(classes_and_tools),
        cmocka_unit_test(generated_files_stand_for_their_specifications),
        cmocka_unit_test(anchors_are_path_variables),
        cmocka_unit_test(members_have_the_extensions_of_smlnj),
        cmocka_unit_test(a_missing_member_excuses_only_modules),
        cmocka_unit_test(each_slip_is_one_error),
        cmocka_unit_test(type_errors_in_unused_members_are_warnings),
        cmocka_unit_test(whatever_an_export_needs_is_used),
    };
    return RUN_SUITE(tests);
}
