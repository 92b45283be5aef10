/* Each rename is applied, and its result checked afresh. */
#include "tests/queries/sample.h"
#include "typing/analysis/queries/rename.h"

#include <string.h>

static void assert_same_diagnostics(const Document *left, const Document *right) {
    assert_int_equal(document_diagnostic_count(left), document_diagnostic_count(right));
    for (size_t i = 0; i < document_diagnostic_count(left); i++) {
        assert_int_equal(document_diagnostic(left, i)->code, document_diagnostic(right, i)->code);
    }
}

static void renames(const char *text, const char *name, const char *expected) {
    Sample before;
    sample_open(&before, text);
    Renaming renaming = document_rename(before.document, before.source, before.offset, name);
    assert_string_equal(renaming.refusal ? renaming.refusal : "", "");
    sample_assert_intact(&before);
    char *result = sample_edited(&before, &renaming.edits);
    assert_string_equal(result, expected);
    Sample after;
    sample_open(&after, result);
    assert_same_diagnostics(before.document, after.document);
    sample_close(&after);
    free(result);
    renaming_release(&renaming);
    sample_close(&before);
}

static void refuses(const char *text, const char *name, const char *reason) {
    Sample sample;
    sample_open(&sample, text);
    char *verdict = sample_verdict(&sample);
    Renaming renaming = document_rename(sample.document, sample.source, sample.offset, name);
    assert_contains(renaming.refusal ? renaming.refusal : text, reason);
    assert_int_equal(renaming.edits.count, 0);
    sample_assert_intact(&sample);
    char *later = sample_verdict(&sample);
    assert_string_equal(verdict, later);
    free(verdict);
    free(later);
    renaming_release(&renaming);
    sample_close(&sample);
}

static void renames_every_kind_of_name(void **state) {
    (void)state;
    renames("fun ^^f 0 = 0 | f n = f (n - 1) fun g f = f", "loop",
            "fun loop 0 = 0 | loop n = loop (n - 1) fun g f = f");
    renames("datatype t = ^^A of t | B fun f (A t) = A t | f B = B", "Node",
            "datatype t = Node of t | B fun f (Node t) = Node t | f B = B");
    renames("type ^^t = int val t : t = 1", "size", "type size = int val t : size = 1");
    renames("exception ^^E exception F = E", "Oops", "exception Oops exception F = Oops");
    renames("structure A = struct val x = 1 end val y = ^^A.x open A", "Long",
            "structure Long = struct val x = 1 end val y = Long.x open Long");
    renames("signature ^^S = sig end signature T = sig include S end", "U",
            "signature U = sig end signature T = sig include U end");
    renames("functor F (^^X : sig type t end) = struct type u = X.t end", "Arg",
            "functor F (Arg : sig type t end) = struct type u = Arg.t end");
    renames("fun 'a f (x : ^^'a) = x", "'key", "fun 'key f (x : 'key) = x");
    renames("val ^^x = 1", "x", "val x = 1");
}

static void follows_signatures(void **state) {
    (void)state;
    renames("signature S = sig type t val x : t end\n"
            "structure A :> S where type t = int = struct type ^^t = int val x = 1 end\n"
            "functor F (X : S) = struct val y : X.t = X.x end",
            "key",
            "signature S = sig type key val x : key end\n"
            "structure A :> S where type key = int = struct type key = int val x = 1 end\n"
            "functor F (X : S) = struct val y : X.key = X.x end");
    renames("signature S = sig datatype t = A end structure M : S = struct datatype t = A end\n"
            "val a = M.^^A",
            "B",
            "signature S = sig datatype t = B end structure M : S = struct datatype t = B end\n"
            "val a = M.B");
}

static void spells_out_record_puns(void **state) {
    (void)state;
    renames("fun f {x, y} = ^^x + y", "a", "fun f {x = a, y} = a + y");
    renames("fun f {^^x : int as 1} = x", "a", "fun f {x = a : int as 1} = a");
    renames("--- p.mlb\nann \"allowRecordPunExps true\" in a.sml end\n"
            "--- a.sml\nval ^^x = 1 val r = {x, y = x}",
            "a",
            "--- p.mlb\nann \"allowRecordPunExps true\" in a.sml end\n"
            "--- a.sml\nval a = 1 val r = {x = a, y = a}");
    renames("fun f {x = ^^x} = #x x", "r", "fun f {x = r} = #x r");
}

static void keeps_operators_infix_and_apart(void **state) {
    (void)state;
    renames("infix 5 ++ fun a ^^++ b = a + b val c = 1++2", "plus",
            "infix 5 plus fun a plus b = a + b val c = 1 plus 2");
    renames("fun ^^f x = x val g = (f) val y = 1+f 2", "**",
            "fun ** x = x val g = ( ** ) val y = 1+ ** 2");
    renames("infix ++ fun a ++ b = a val c = 1 ++ 2 fun a ^^++ b = b val d = 1 ++ 2", "--",
            "infix ++ -- fun a ++ b = a val c = 1 ++ 2 fun a -- b = b val d = 1 -- 2");
}

static void reaches_project_files(void **state) {
    (void)state;
    renames("--- p.mlb\nlocal a.sml in structure A structure B = A end b.sml\n"
            "--- a.sml\nstructure A = struct val x = 1 end\n"
            "--- b.sml\nval y = ^^A.x + B.x\n",
            "Core",
            "--- p.mlb\nlocal a.sml in structure Core structure B = Core end b.sml\n"
            "--- a.sml\nstructure Core = struct val x = 1 end\n"
            "--- b.sml\nval y = Core.x + B.x\n");
    renames("--- p.cm\nLibrary structure A structure B is $/basis.cm b.sml a.sml\n"
            "--- a.sml\nstructure ^^A = struct val x = 1 end\n"
            "--- b.sml\nstructure B = struct val y = A.x end\n",
            "Core",
            "--- p.cm\nLibrary structure Core structure B is $/basis.cm b.sml a.sml\n"
            "--- a.sml\nstructure Core = struct val x = 1 end\n"
            "--- b.sml\nstructure B = struct val y = Core.x end\n");
}

static void works_beside_mistakes(void **state) {
    (void)state;
    renames("val ^^x = 1 val y = x ^ \"\" val z = (x +", "count",
            "val count = 1 val y = count ^ \"\" val z = (count +");
    refuses("val ^^x = 1 val y = 2 ) x x", "z", "syntax error");
    refuses("val ^^x = 1 fun f 0 = 0 | f a b = x", "z", "syntax error");
    refuses("structure ^^A = struct end val y = 2 ) A.x", "B", "syntax error");
    renames("fun f ^^x = x val y = 2 ) x", "z", "fun f z = z val y = 2 ) x");
}

static void refuses_a_capture(void **state) {
    (void)state;
    refuses("val ^^x = 1\nfun f y =\nx + y", "y",
            "`x` cannot be renamed to `y`: the `y` at main.sml:3 would refer to the one at "
            "main.sml:2.");
    refuses("val x = 1 fun f ^^y = x + y", "x", "would refer to");
    refuses("val ^^f = fn x => x val n = length []", "length", "would refer to");
    refuses("fun f ^^x = 1", "NONE", "would refer to the one in a built-in library");
    refuses("datatype t = ^^A fun f x = 1", "x", "would refer to");
    refuses("val ^^x = 1 val y = z", "z", "would refer to");
    refuses("structure A = struct val ^^x = 1 end val y = 2 open A val z = y", "y",
            "would refer to");
    refuses("fun f (x : ^^'a, y : 'b) = x", "'b", "would refer to");
    refuses("--- p.mlb\na.sml b.sml\n--- a.sml\nval x = 1 val ^^y = 2\n--- b.sml\nval z = x\n", "x",
            "the `x` at b.sml:1");
}

static void refuses_other_changes_of_meaning(void **state) {
    (void)state;
    refuses("structure A : sig val x : int end = struct val x = 1 val ^^y = 2 end", "x",
            "would be met by");
    refuses("fun f (^^x, y) = 1", "y", "bound twice");
    refuses("fun ^^f x = x val y = f 1", "div", "cannot be renamed");
    refuses("fun f (x : ^^'a) = x", "''a", "do not stand for the same types");
}

static void refuses_what_is_not_the_programs(void **state) {
    (void)state;
    refuses("val f = ^^map", "m", "`map` is built in");
    refuses("val x : ^^int = 1", "i", "`int` is built in");
    refuses("structure C : COMMAND_LINE = struct fun ^^name () = \"\" fun arguments () = [] end",
            "title", "built-in library");
    refuses("1; val x = ^^it", "y", "without being written");
    refuses("--- p.mlb\na.sml structure B = A b.sml\n--- a.sml\nstructure A = struct end\n"
            "--- b.sml\nopen ^^B\n",
            "C", "project file");
}

static void refuses_an_invalid_name(void **state) {
    (void)state;
    static const char *const NAMES[] = {"", "1x", "a b", "A.b", "'a", " y", "y(**)", "\xC3\xA9"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        refuses("val ^^x = 1", NAMES[i], "cannot be the name of a value");
    }
    refuses("val ^^x = 1", "end", "reserved word");
    refuses("structure ^^A = struct end", "++", "cannot be the name of a structure");
    refuses("fun f (x : ^^'a) = x", "b", "cannot be the name of a type variable");
}

static void preparing_gives_the_last_part_of_a_name(void **state) {
    (void)state;
    Sample sample;
    sample_open(&sample, "structure A = struct val abc = 1 end val y = A.[|a^^bc|]");
    Renaming renaming = document_prepare_rename(sample.document, sample.source, sample.offset);
    assert_null(renaming.refusal);
    sample_assert_places(&sample, &(Place){sample.source, renaming.span}, 1);
    assert_int_equal(document_prepare_rename(sample.document, sample.source, 0).span.end, 0);
    sample_close(&sample);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(renames_every_kind_of_name),
        cmocka_unit_test(follows_signatures),
        cmocka_unit_test(spells_out_record_puns),
        cmocka_unit_test(keeps_operators_infix_and_apart),
        cmocka_unit_test(reaches_project_files),
        cmocka_unit_test(works_beside_mistakes),
        cmocka_unit_test(refuses_a_capture),
        cmocka_unit_test(refuses_other_changes_of_meaning),
        cmocka_unit_test(refuses_what_is_not_the_programs),
        cmocka_unit_test(refuses_an_invalid_name),
        cmocka_unit_test(preparing_gives_the_last_part_of_a_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
