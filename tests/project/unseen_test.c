/* What Prenex cannot see is said once, and nothing follows from it. */
#include "tests/project/harness.h"

#define AFTER_MISSING(text) "p.mlb", "$(SML_LIB)/basis/basis.mlb gone.mlb a.sml", "a.sml", text
#define MISSING "p.mlb:1 missing-file"

static void nothing_follows_from_a_missing_file(void **state) {
    (void)state;
    assert_reports(MISSING, AFTER_MISSING("fun name r = (Gone.check r; #name r)"));
    assert_reports(MISSING, AFTER_MISSING("open Gone val n = size [1]"));
    assert_reports(MISSING, AFTER_MISSING("val n = List.extension [1]"));
}

static void other_mistakes_are_still_found(void **state) {
    (void)state;
    assert_reports(MISSING ", a.sml:1 unresolved-record", AFTER_MISSING("fun name r = #name r"));
    assert_reports(MISSING ", a.sml:1 type-mismatch", AFTER_MISSING("val n = size [1]"));
    assert_reports(MISSING ", a.sml:1 unbound-value",
                   AFTER_MISSING("structure Own = struct end val n = Own.extension"));
}

static void an_unbound_name_is_reported_once_in_a_file(void **state) {
    (void)state;
    assert_reports("a.sml:1 unbound-value", "a.sml", "val x = lost\nval y = lost + lost");
    assert_says("a.sml:2 ", "a.sml", "val x = lost\nval y = lost");
    assert_reports("a.sml:1 unbound-value, b.sml:1 unbound-value", "p.mlb", "a.sml b.sml", "a.sml",
                   "val x = lost", "b.sml", "val y = lost");
}

#define USES_CML "structure C = struct val c = CML.channel end"

static void a_compilers_library_is_one_warning_for_the_program(void **state) {
    (void)state;
    assert_warns("p.cm:1 unknown-library", "p.cm", "Group is $cml/cml.cm q.cm c.sml", "q.cm",
                 "Group is $cml/cml.cm d.sml", "c.sml", USES_CML, "d.sml",
                 "structure D = struct val d = CML.spawn end");
    assert_rejects("p.cm:1 unknown-library", "p.cm", "Group is $mine/mine.cm c.sml", "c.sml",
                   USES_CML);
}

#define INSTALLED_CML                                                                              \
    "p.mlb", "$(SML_LIB)/cml/cml.mlb a.sml", "/usr/lib/mlton/sml/basis/basis.mlb", "",             \
        "/usr/lib/mlton/sml/cml/cml.mlb", "cml.sml", "/usr/lib/mlton/sml/cml/cml.sml",             \
        "structure CML = struct fun version 1 = \"one\" end", "a.sml"

static void an_installed_mlton_lends_its_libraries(void **state) {
    (void)state;
    assert_clean(INSTALLED_CML, "val v = CML.version 1");
    assert_rejects("a.sml:1 type-mismatch", INSTALLED_CML, "val v = CML.version true");
}

#define MAPPED                                                                                     \
    "app/p.mlb", "$(VENDOR)/v.sml", "/one/v.sml", "val v = 1", "/two/v.sml", "val v = lost"

static void a_path_map_gives_variables(void **state) {
    (void)state;
    assert_clean(MAPPED, "mlb-path-map", "OTHER x\nVENDOR /one\n");
    assert_clean(MAPPED, "mlb-path-map", "VENDOR /two\n", "app/mlb-path-map", "VENDOR /one\n");
    assert_clean(MAPPED, "mlb-path-map", "VENDOR /two\n", "$VENDOR", "/one");
}

static void the_ignore_comment_silences_one_place(void **state) {
    (void)state;
    assert_reports("a.sml:3 inexhaustive-match", "a.sml",
                   "(* prenex: ignore inexhaustive-match *)\nfun f 1 = 1\nfun g 1 = 1");
    assert_reports("a.sml:3 redundant-match", "a.sml",
                   "val f = fn _ => 1\n | (* prenex: ignore redundant-match *) 1 => 1\n | 2 => 2");
    assert_reports("a.sml:2 inexhaustive-match", "a.sml",
                   "(* prenex: ignore redundant-match *)\nfun f 1 = 1");
    assert_clean("a.sml",
                 "(* prenex: ignore unbound-value type-mismatch *)\nval x = (y, 1 + true)");
    assert_clean("p.mlb", "(* prenex: ignore missing-file *)\ngone.sml");
}

static void a_mistaken_ignore_comment_is_a_warning(void **state) {
    (void)state;
    assert_warns("a.sml:1 invalid-pragma", "a.sml", "(* prenex: ignore no-such-code *)\nval x = 1");
    assert_warns("a.sml:2 invalid-pragma", "a.sml",
                 "val x = 1\n(* prenex: ignore type-mismatch *)");
}

static void a_misspelt_library_is_an_error(void **state) {
    (void)state;
    assert_rejects("p.mlb:1 unknown-library", "p.mlb", "$(SML_LIB)/basis/bassis.mlb");
    assert_says("`$(SML_LIB)/basis/basis.mlb`", "p.mlb", "$(SML_LIB)/basis/basis.mbl");
    assert_says("`$/smlnj-lib.cm`", "p.cm", "Group is $/smlnj_lib.cm");
    assert_warns("p.mlb:1 unknown-library", "p.mlb", "$(SML_LIB)/basis/fork-join.mlb");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_follows_from_a_missing_file),
        cmocka_unit_test(other_mistakes_are_still_found),
        cmocka_unit_test(an_unbound_name_is_reported_once_in_a_file),
        cmocka_unit_test(a_compilers_library_is_one_warning_for_the_program),
        cmocka_unit_test(an_installed_mlton_lends_its_libraries),
        cmocka_unit_test(a_path_map_gives_variables),
        cmocka_unit_test(the_ignore_comment_silences_one_place),
        cmocka_unit_test(a_mistaken_ignore_comment_is_a_warning),
        cmocka_unit_test(a_misspelt_library_is_an_error),
    };
    return RUN_SUITE(tests);
}
