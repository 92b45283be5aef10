#include "tests/project/harness.h"

#define A "a.sml", "val a = 1"
#define B "b.sml", "val b = a + 1"

static void sources_see_those_before_them(void **state) {
    (void)state;
    assert_binds("val a : int\nval b : int\n", "p.mlb", "a.sml; b.sml", A, B);
    assert_reports("b.sml:1 unbound-value", "p.mlb", "b.sml a.sml", A, B);
}

static void local_hides(void **state) {
    (void)state;
    assert_binds("val b : int\n", "p.mlb", "local a.sml in b.sml end", A, B);
    assert_reports("b.sml:1 unbound-value", "p.mlb", "local a.sml in end b.sml", A, B);
}

static void a_basis_is_visible_only_when_opened(void **state) {
    (void)state;
    assert_reports("b.sml:1 unbound-value", "p.mlb", "basis X = bas a.sml end b.sml", A, B);
    assert_clean("p.mlb", "basis X = bas a.sml end basis Y = X open Y b.sml", A, B);
    assert_binds("val b : int\n", "p.mlb", "basis X = let a.sml in bas b.sml end end open X", A, B);
}

static void basis_names_have_scopes(void **state) {
    (void)state;
    assert_reports("p.mlb:2 invalid-project", "p.mlb",
                   "local basis X = bas a.sml end in end\nopen X b.sml", A, B);
    assert_reports("p.mlb:2 invalid-project", "p.mlb", "basis X = bas a.sml end and Y =\nX", A);
    assert_clean("p.mlb", "basis X = bas basis Y = bas a.sml end end open X open Y b.sml", A, B);
    assert_clean("p.mlb", "q.mlb open X b.sml", "q.mlb", "basis X = bas a.sml end", A, B);
    assert_reports("q.mlb:1 invalid-project", "p.mlb", "basis X = bas end q.mlb", "q.mlb",
                   "open X");
    assert_says("did you mean `Shapes`?", "p.mlb", "basis Shapes = bas end open Shape");
}

static void modules_are_renamed_all_at_once(void **state) {
    (void)state;
    assert_clean("p.mlb", "m.sml structure A = B and B = A signature T = S functor G = F u.sml",
                 "m.sml",
                 "structure A = struct val a = 1 end structure B = struct val b = 2 end signature "
                 "S = sig end functor F () = A",
                 "u.sml", "val x = A.b + B.a structure C : T = G ()");
    assert_reports("p.mlb:2 unbound-structure", "p.mlb", "structure A =\nAbsent");
}

static void an_mlb_starts_from_nothing(void **state) {
    (void)state;
    assert_reports("b.sml:1 unbound-value", "p.mlb", "a.sml q.mlb", "q.mlb", "b.sml", A, B);
}

#define TWICE(path)                                                                                \
    "p.mlb", path " x.sml ./lib/../" path " y.sml", "t.mlb", "t.sml", "t.sml", "datatype t = T",   \
        "x.sml", "val x = T", "y.sml", "val y = [x, T]"

static void an_mlb_is_elaborated_once_and_a_source_each_time(void **state) {
    (void)state;
    assert_clean(TWICE("t.mlb"));
    assert_reports("y.sml:1 type-mismatch", TWICE("t.sml"));
}

static void fixity_follows_scope(void **state) {
    (void)state;
    assert_clean("p.mlb", "q.mlb u.sml", "q.mlb", "o.sml", "o.sml", "infix ++ fun a ++ b = a + b",
                 "u.sml", "val x = 1 ++ 2");
    assert_clean("p.mlb", "local o.sml in end u.sml", "o.sml", "infix f", "u.sml", "fun f x = x");
}

static void paths_are_relative_to_their_file(void **state) {
    (void)state;
    assert_clean("top/p.mlb", "\"../my lib/q.mlb\" /abs/b.sml", "my lib/q.mlb", "\"\\097.sml\"",
                 "my lib/a.sml", "val a = 1", "/abs/b.sml", "val b = a");
}

static void variables_are_expanded(void **state) {
    (void)state;
    assert_clean("p/p.mlb", "$(LIB)/a.sml", "$LIB", "$(ROOT)/lib", "$ROOT", "/r", "/r/lib/a.sml",
                 "");
    assert_clean("p/p.mlb", "$(LIB)/a.sml", "$LIB", "lib", "lib/a.sml", "");
    assert_clean("p/p.mlb", "$(KIND)/a.sml $(KIND).sml", "$KIND", "fast", "p/fast/a.sml", "",
                 "p/fast.sml", "");
    assert_clean("p.mlb", "os/$(TARGET_OS).sml", "os/linux.sml", "");
    assert_reports("p.mlb:1 invalid-project", "p.mlb", "$(X)/a.sml", "$X", "$(Y)", "$Y", "$(X)");
    assert_says("the path variable `LIB` is not set", "p.mlb", "$(LIB)/a.sml");
}

#define OR_PATTERN "o.sml", "fun f (1 | 2) = 0 | f _ = 1"

static void annotations_allow_extensions(void **state) {
    (void)state;
    assert_reports("o.sml:1 non-standard", "p.mlb", "o.sml", OR_PATTERN);
    assert_clean("p.mlb", "ann \"whatever 3\" \" allowOrPats  true\" in o.sml end", OR_PATTERN);
    assert_clean("p.mlb", "ann \"allowSuccessorML true\" in o.sml end", OR_PATTERN);
    assert_reports("o.sml:1 non-standard", "p.mlb",
                   "ann \"allowSuccessorML true\" \"allowOrPats false\" in o.sml end", OR_PATTERN);
}

static void annotations_end_with_their_block_and_file(void **state) {
    (void)state;
    assert_reports("o.sml:1 non-standard", "p.mlb", "ann \"allowOrPats true\" in end o.sml",
                   OR_PATTERN);
    assert_reports("o.sml:1 non-standard", "p.mlb", "ann \"allowOrPats true\" in q.mlb end",
                   "q.mlb", "o.sml", OR_PATTERN);
}

static void annotations_silence_match_warnings(void **state) {
    (void)state;
    assert_reports("m.sml:2 redundant-match", "p.mlb",
                   "ann \"nonexhaustiveMatch ignore\" in m.sml end", "m.sml",
                   "fun f 1 = 1\nfun g _ = 1 | g 1 = 2");
    assert_reports("m.sml:1 inexhaustive-match", "p.mlb",
                   "ann \"redundantMatch ignore\" in m.sml end", "m.sml",
                   "fun f 1 = 1\nfun g _ = 1 | g 1 = 2");
}

static void a_missing_file_is_one_error(void **state) {
    (void)state;
    assert_reports("p.mlb:2 missing-file", "p.mlb", "\na.sml\nb.sml open X structure S", B);
    assert_reports("q.mlb:1 missing-file", "p.mlb", "q.mlb b.sml", "q.mlb", "a.sml", B);
    assert_reports("p.mlb:1 missing-file, b.sml:1 unbound-value", "p.mlb",
                   "local a.sml in end b.sml", B);
    assert_reports("p.mlb:1 missing-file, c.sml:1 type-mismatch", "p.mlb", "a.sml c.sml", "c.sml",
                   "val c : int = \"\"");
}

static void cycles_are_reported(void **state) {
    (void)state;
    assert_reports("p.mlb:2 dependency-cycle", "p.mlb", "a.sml\np.mlb", A);
    assert_reports("q.mlb:1 dependency-cycle", "p.mlb", "a.sml q.mlb", "q.mlb", "p.mlb b.sml", A,
                   B);
}

static void each_slip_is_one_error(void **state) {
    (void)state;
    assert_reports("p.mlb:2 invalid-project", "p.mlb", "local a.sml in\nb.sml", A, B);
    assert_says("p.mlb:1 to go with this `local`", "p.mlb", "local a.sml in\nb.sml", A, B);
    assert_reports("p.mlb:2 invalid-project", "p.mlb", "local a.sml\nend b.sml", A, B);
    assert_reports("p.mlb:2 invalid-project", "p.mlb", "a.sml\nend\nb.sml", A, B);
    assert_reports("p.mlb:1 invalid-project", "p.mlb", "ann allowFFI true in a.sml end b.sml", A,
                   B);
    assert_reports("p.mlb:1 invalid-project", "p.mlb", "basis X bas a.sml end open X b.sml", A, B);
    assert_reports("p.mlb:1 invalid-project", "p.mlb", "structure A =\t; a.sml", A);
    assert_reports("p.mlb:1 invalid-project", "p.mlb", "a.txt\nb.sml", B);
    assert_reports("p.mlb:1 unclosed-string", "p.mlb", "\"a.sml\nb.sml", B);
    assert_reports("p.mlb:1 invalid-literal", "p.mlb", "\"lib\\x.sml\"\nb.sml", B);
    assert_reports("p.mlb:2 unclosed-comment", "p.mlb", "local a.sml in\n(* b.sml end", A, B);
}

static void a_path_with_spaces_asks_for_quotes(void **state) {
    (void)state;
    assert_reports("p.mlb:1 invalid-project", "p.mlb", "my lib/a.sml\nb.sml", B);
    assert_says("needs double quotes", "p.mlb", "my lib/a.sml");
}

static void white_space_and_comments(void **state) {
    (void)state;
    assert_reports("p.mlb:4 missing-file", "p.mlb", "a.sml(* (* *) *)\r\n(*) c.sml\rb.sml\nc.sml",
                   A, B);
    assert_reports("p.mlb:1 illegal-character", "p.mlb", "a.sml\u00A0\u00A0b.sml", A, B);
    assert_says("no-break space", "p.mlb", "\u00A0");
    assert_clean("p.mlb", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sources_see_those_before_them),
        cmocka_unit_test(local_hides),
        cmocka_unit_test(a_basis_is_visible_only_when_opened),
        cmocka_unit_test(basis_names_have_scopes),
        cmocka_unit_test(modules_are_renamed_all_at_once),
        cmocka_unit_test(an_mlb_starts_from_nothing),
        cmocka_unit_test(an_mlb_is_elaborated_once_and_a_source_each_time),
        cmocka_unit_test(fixity_follows_scope),
        cmocka_unit_test(paths_are_relative_to_their_file),
        cmocka_unit_test(variables_are_expanded),
        cmocka_unit_test(annotations_allow_extensions),
        cmocka_unit_test(annotations_end_with_their_block_and_file),
        cmocka_unit_test(annotations_silence_match_warnings),
        cmocka_unit_test(a_missing_file_is_one_error),
        cmocka_unit_test(cycles_are_reported),
        cmocka_unit_test(each_slip_is_one_error),
        cmocka_unit_test(a_path_with_spaces_asks_for_quotes),
        cmocka_unit_test(white_space_and_comments),
    };
    return RUN_SUITE(tests);
}
