/* The names that an editor dims, and the fixes that remove them. */
#include "tests/queries/sample.h"

static bool is_any(const void *context, const char *path) {
    (void)context;
    (void)path;
    return true;
}

static void open_dimmed(Sample *sample, const char *text) {
    sample_open(sample, text);
    assert_true(document_refresh(
        sample->document,
        &(AnalysisOptions){.for_queries = true, .for_editing = true, .dimmed = {is_any, NULL}}));
}

/* The hints are exactly at the places marked. */
static void dims(const char *text) {
    Sample sample;
    open_dimmed(&sample, text);
    Places places = {0};
    for (size_t i = 0; i < document_diagnostic_count(sample.document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(sample.document, i);
        if (diagnostic->code == CODE_UNUSED_NAME) {
            assert_int_equal(diagnostic->severity, SEVERITY_HINT);
            VECTOR_PUSH(&places, place_of(diagnostic->location));
        }
    }
    sample_assert_places(&sample, places.items, places.count);
    VECTOR_RELEASE(&places);
    sample_close(&sample);
}

/* Applies the fix of the first diagnostic. */
static void mends(const char *text, const char *expected) {
    Sample sample;
    open_dimmed(&sample, text);
    const Fix *fix = document_diagnostic(sample.document, 0)->fixes;
    Replacements edits = {0};
    for (const Edit *edit = fix ? fix->edits : NULL; edit; edit = edit->next) {
        replacements_add(&edits, place_of(edit->location), edit->text);
    }
    replacements_sort(&edits);
    char *edited = sample_edited(&sample, &edits);
    assert_string_equal(edited, expected);
    free(edited);
    replacements_release(&edits);
    sample_close(&sample);
    sample_open(&sample, expected);
    assert_int_equal(document_diagnostic_count(sample.document), 0);
    sample_close(&sample);
}

static void what_nothing_uses_is_dimmed(void **state) {
    (void)state;
    dims("fun f [|x|] y = let val [|z|] = 1 fun [|g|] () = g () in y end");
    dims("fun f {[|a|], b} ([|c|] as (d, _)) = b + d");
    dims("local datatype t = [|A|] | B exception [|E|] in val x = B end");
    dims("structure S :> sig val x : int end = struct val x = 1 fun [|h|] () = 1 end");
    dims("val x = let open [|List|] Int in toString 1 end");
    dims("val n = let val rec [|f|] = fn x => f x in 1 end");
    dims("open [|List|] val x = 1");
    dims("fun f [|x|] = let val x = 1 in x end");
}

static void what_another_file_could_use_is_not(void **state) {
    (void)state;
    dims("val x = 1 datatype t = A exception E structure S = struct val y = 2 open List end");
    dims("--- p.mlb\n$(SML_LIB)/basis/basis.mlb a.sml\n--- a.sml\nopen List\n");
    dims("structure S : sig datatype t = A val x : int end = struct datatype t = A val x = 1 end");
    dims("structure S : sig val length : 'a list -> int end = struct open List end");
    dims("functor F (val x : int) = struct end structure A = F (val x = 1)");
}

static void any_kind_of_use_counts(void **state) {
    (void)state;
    dims("local datatype t = A | B in fun f A = 1 | f B = 2 end");
    dims("local exception E in exception F = E end");
    dims("local datatype t = A in datatype u = datatype t end");
    dims("local structure A = struct infix ++ type t = int end open A in val x : t = 1 end");
    dims("fun f x = let fun a () = x and b () = a () in b end");
}

static void a_mistake_may_hide_a_use(void **state) {
    (void)state;
    dims("fun f x = if then x");
    dims("fun f x =");
    dims("local val a = 1 in val b = Lost.f (1 + true) end");
    dims("structure S : sig include LOST end = struct val x = 1 end");
}

static void a_fix_leaves_a_program_that_checks(void **state) {
    (void)state;
    mends("fun f x = 1", "fun f _ = 1");
    mends("infix v fun x v? = x", "infix v fun x v _ = x");
    mends("fun f {a, b} = b", "fun f {a = _, b} = b");
    mends("fun f {a : int} = 1", "fun f {a = _ : int} = 1");
    mends("fun f (z as (a, _)) = a", "fun f ((a, _)) = a");
    mends("fun f {c as (x, _)} = x", "fun f {c = (x, _)} = x");
    mends("val n = let val y = print \"\" in 1 end", "val n = let val _ = print \"\" in 1 end");
    mends("val n = let val op + = 2 in 1 end", "val n = let val _ = 2 in 1 end");
    mends("local\n  fun a x = a x\n  and b () = 1\nin val x = b () end",
          "local\n  fun b () = 1\nin val x = b () end");
    mends("local\n  fun a () = 1\n  fun b () = 1\nin val x = b () end",
          "local\n  fun b () = 1\nin val x = b () end");
    mends("local datatype t = A of (int * int) | B in val x = B end",
          "local datatype t = B in val x = B end");
    mends("local datatype t = B | C of (int) in val x = B end",
          "local datatype t = B in val x = B end");
    mends("local open List Int in val x = toString 1 end",
          "local open Int in val x = toString 1 end");
    mends("open List\nval x = 1", "val x = 1");
}

static void a_likely_constructor_is_dimmed_but_not_replaced(void **state) {
    (void)state;
    Sample sample;
    open_dimmed(&sample, "val n = hd [] handle Emtpy => 0");
    assert_int_equal(document_diagnostic(sample.document, 0)->code, CODE_UNUSED_NAME);
    assert_null(document_diagnostic(sample.document, 0)->fixes);
    sample_close(&sample);
}

static void only_an_editor_or_a_treatment_turns_them_on(void **state) {
    (void)state;
    Sample sample;
    sample_open(&sample, "structure S : sig val f : int -> int end = struct fun f x = 1 end");
    assert_int_equal(document_diagnostic_count(sample.document), 0);
    assert_true(document_refresh(
        sample.document, &(AnalysisOptions){.treatments[CODE_UNUSED_NAME] = TREAT_AS_ERROR}));
    assert_int_equal(document_diagnostic_count(sample.document), 1);
    assert_int_equal(document_diagnostic(sample.document, 0)->severity, SEVERITY_ERROR);
    sample_close(&sample);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_nothing_uses_is_dimmed),
        cmocka_unit_test(what_another_file_could_use_is_not),
        cmocka_unit_test(any_kind_of_use_counts),
        cmocka_unit_test(a_mistake_may_hide_a_use),
        cmocka_unit_test(a_fix_leaves_a_program_that_checks),
        cmocka_unit_test(a_likely_constructor_is_dimmed_but_not_replaced),
        cmocka_unit_test(only_an_editor_or_a_treatment_turns_them_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
