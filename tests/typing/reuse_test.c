/* How little an edit makes the parser and the checker redo. */
#include "tests/typing/harness.h"

#include <string.h>

static const AnalysisOptions EDITING = {.for_queries = true, .for_editing = true};

static const char PROGRAM[] =
    "signature SHAPE = sig type t val unit : t val area : t -> real end\n"
    "structure Square :> SHAPE = struct\n"
    "  datatype t = Square of real\n"
    "  val unit = Square 1.0\n"
    "  fun side (Square s) = s + 0.0\n"
    "  fun area shape = side shape * side shape\n"
    "  fun count n = n + 1\n"
    "  fun unrelated x = [x]\n"
    "end\n"
    "functor Sum (S : SHAPE) = struct\n"
    "  datatype total = Total of real * S.t\n"
    "  fun add (shape, Total (sum, _)) = Total (sum + S.area shape, shape)\n"
    "  val start = Total (0.0, S.unit)\n"
    "end\n"
    "structure Squares = Sum (Square)\n"
    "val one = Squares.add (Square.unit, Squares.start)\n"
    "fun double x = x ^ x\n"
    "val twice = double\n"
    "val apart = 1\n";

static void replace(Workbench *bench, const char *path, const char *text, const char *from,
                    const char *to) {
    const char *place = strstr(text, from);
    assert_non_null(place);
    Buffer edited = {0};
    buffer_format(&edited, "%.*s%s%s", (int)(place - text), text, to, place + strlen(from));
    workbench_write(bench, path, buffer_text(&edited));
    workbench_refresh(bench, EDITING);
    buffer_release(&edited);
}

static void assert_effort(const char *text, const char *from, const char *to, size_t parsed,
                          size_t checked) {
    Workbench *bench = workbench_check(text, EDITING);
    replace(bench, "test.sml", text, from, to);
    assert_int_equal(document_effort(bench->document).parsed, parsed);
    assert_int_equal(document_effort(bench->document).checked, checked);
    workbench_destroy(bench);
}

static void no_change_is_no_work(void **state) {
    (void)state;
    assert_effort(PROGRAM, "1.0", "1.0", 0, 0);
}

static void a_new_body_of_the_same_type_is_checked_alone(void **state) {
    (void)state;
    assert_effort(PROGRAM, "s + 0.0", "s * 2.0 - s", 1, 1);
    assert_effort(PROGRAM, "n + 1", "n + 100", 1, 1);
    assert_effort(PROGRAM, "sum + S.area", "1.0 + sum + S.area", 1, 1);
}

/* Then the structure is parsed again too, but takes over its other items. */
static void a_new_declaration_is_checked_alone(void **state) {
    (void)state;
    assert_effort(PROGRAM, "  fun count", "  val spare = ();   fun count", 3, 2);
}

static void a_datatype_keeps_its_identity(void **state) {
    (void)state;
    assert_effort(PROGRAM, "Square of real", "Square  of  real", 1, 1);
    assert_effort(PROGRAM, "of real * S.t", "of  real * S.t", 1, 1);
}

static void a_new_type_reaches_only_its_users(void **state) {
    (void)state;
    assert_effort(PROGRAM, "x ^ x", "x @ x", 1, 2);
    assert_effort(PROGRAM, "= [x]", "= (x, x)", 1, 1);
    assert_effort(PROGRAM, "Square of real", "Square of real | Dot", 1, 4);
}

static void a_comment_between_items_is_no_work(void **state) {
    (void)state;
    assert_effort(PROGRAM, "val apart = 1\n", "val apart = 1\n     (* The end. *)", 1, 1);
    assert_effort(PROGRAM, "signature SHAPE", "(* Shapes. *) signature SHAPE", 0, 0);
}

static void a_missing_end_does_not_lose_the_items_after_it(void **state) {
    (void)state;
    assert_effort(PROGRAM, "n + 1", "let val m = n in m + 1", 3, 1);
}

static void a_fixity_reaches_every_item_after_it(void **state) {
    (void)state;
    assert_effort("val a = 1;\n\n\ninfix 6 ++\nval b = 2\nval c = 3\n", "6", "7", 3, 3);
}

static void an_open_type_is_settled_again_only_near_the_edit(void **state) {
    (void)state;
    static const char CELLS[] =
        "structure A = struct val cell = ref [] fun put n = cell := [n + 0] end\n"
        "structure B = struct\n"
        "  val cell = ref NONE\n"
        "  fun put s = cell := SOME (s ^ \"\")\n"
        "  fun other x = x + 1\n"
        "end\n"
        "val user = (A.put 1, B.put \"\", B.other 2)\n";
    assert_effort(CELLS, "x + 1", "x + 2", 1, 1);
}

static void an_edit_in_one_file_leaves_the_others_alone(void **state) {
    (void)state;
    static const char FIRST[] =
        "structure A = struct datatype t = T of int fun get (T n) = n + 1 end\n";
    static const char *const PROJECTS[][2] = {
        {"p.mlb", "$(SML_LIB)/basis/basis.mlb a.sml b.sml c.sml"},
        {"p.cm", "Group is $/basis.cm c.sml b.sml a.sml"}};
    for (size_t i = 0; i < COUNT_OF(PROJECTS); i++) {
        Workbench *bench = workbench_create(PROJECTS[i][0]);
        workbench_write(bench, PROJECTS[i][0], PROJECTS[i][1]);
        workbench_write(bench, "a.sml", FIRST);
        workbench_write(bench, "b.sml",
                        "structure B = struct val got = A.get (A.T 1) val own = 1 end");
        workbench_write(bench, "c.sml", "structure C = struct val own = B.own end");
        workbench_refresh(bench, EDITING);
        replace(bench, "a.sml", FIRST, "n + 1", "n + 2");
        assert_int_equal(document_effort(bench->document).parsed, 1);
        assert_int_equal(document_effort(bench->document).checked, 1);
        replace(bench, "a.sml", FIRST, "n + 1", "real n");
        assert_int_equal(document_effort(bench->document).checked, 3);
        assert_int_equal(document_diagnostic_count(bench->document), 0);
        workbench_destroy(bench);
    }
}

static void a_cancelled_analysis_is_made_good_by_the_next(void **state) {
    (void)state;
    atomic_bool cancelled = true;
    AnalysisOptions options = EDITING;
    options.cancelled = &cancelled;
    Workbench *bench = workbench_check("fun f x = x + 1\nval y = f 1\n", EDITING);
    workbench_write(bench, "test.sml", "fun f x = x ^ \"\"\nval y = f 1\n");
    assert_false(document_refresh(bench->document, &options));
    assert_int_equal(document_diagnostic_count(bench->document), 0);
    workbench_refresh(bench, EDITING);
    assert_non_null(find_diagnostic(bench->document, CODE_TYPE_MISMATCH));
    workbench_destroy(bench);
}

static void an_edit_that_was_never_checked_is_not_forgotten(void **state) {
    (void)state;
    static const char FORM[] = "structure S = struct\n  val first = 0\n  val a = %s\n"
                               "  val middle = 0\n  val b = %s\n  val last = 0\nend\n";
    static const char *const STEPS[][2] = {{"1", "1"}, {"lost", "1"}, {"lost", "2"}};
    Workbench *bench = workbench_create("test.sml");
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        atomic_bool cancelled = i == 1;
        AnalysisOptions options = EDITING;
        options.cancelled = &cancelled;
        Buffer text = {0};
        buffer_format(&text, FORM, STEPS[i][0], STEPS[i][1]);
        workbench_write(bench, "test.sml", buffer_text(&text));
        assert_int_equal(document_refresh(bench->document, &options), i != 1);
        buffer_release(&text);
    }
    assert_non_null(find_diagnostic(bench->document, CODE_UNBOUND_VALUE));
    workbench_destroy(bench);
}

int main(void) {
    const struct CMUnitTest reuse[] = {
        cmocka_unit_test(no_change_is_no_work),
        cmocka_unit_test(a_new_body_of_the_same_type_is_checked_alone),
        cmocka_unit_test(a_new_declaration_is_checked_alone),
        cmocka_unit_test(a_datatype_keeps_its_identity),
        cmocka_unit_test(a_new_type_reaches_only_its_users),
        cmocka_unit_test(a_comment_between_items_is_no_work),
        cmocka_unit_test(a_missing_end_does_not_lose_the_items_after_it),
        cmocka_unit_test(a_fixity_reaches_every_item_after_it),
        cmocka_unit_test(an_open_type_is_settled_again_only_near_the_edit),
        cmocka_unit_test(an_edit_in_one_file_leaves_the_others_alone),
        cmocka_unit_test(a_cancelled_analysis_is_made_good_by_the_next),
        cmocka_unit_test(an_edit_that_was_never_checked_is_not_forgotten),
    };
    return RUN_SUITE(reuse);
}
