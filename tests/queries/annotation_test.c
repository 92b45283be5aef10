/* Inferred types, shown as hints and written into the program. */
#include "tests/queries/sample.h"
#include "typing/analysis/queries/annotation.h"
#include "typing/analysis/queries/hints.h"

static void hints(const char *text, const char *expected) {
    Sample sample;
    sample_open(&sample, text);
    Span range = {(uint32_t)sample.offset, sample.source->length};
    TypeHints found = document_type_hints(sample.document, sample.source, range);
    Replacements edits = {0};
    for (size_t i = 0; i < found.count; i++) {
        TypeHint hint = found.items[i];
        Buffer label = {0};
        buffer_format(&label, "<%s%s>", hint.span.start == hint.span.end ? "gives " : "",
                      hint.type);
        replacements_add(&edits, (Place){sample.source, {hint.span.end, hint.span.end}},
                         buffer_text(&label));
        buffer_release(&label);
    }
    char *result = sample_edited(&sample, &edits);
    assert_string_equal(result, expected);
    free(result);
    replacements_release(&edits);
    type_hints_release(&found);
    sample_close(&sample);
}

/* `expected` is NULL if nothing is to be offered. */
static void annotates(const char *text, const char *expected) {
    Sample before;
    sample_open(&before, text);
    Replacements edits = document_annotate(before.document, before.source, before.offset);
    sample_assert_intact(&before);
    char *result = sample_edited(&before, &edits);
    assert_string_equal(result, expected ? expected : buffer_text(&before.marked));
    Sample after;
    sample_open(&after, result);
    char *verdicts[] = {sample_verdict(&before), sample_verdict(&after)};
    assert_string_equal(verdicts[0], verdicts[1]);
    free(verdicts[0]);
    free(verdicts[1]);
    sample_close(&after);
    free(result);
    replacements_release(&edits);
    sample_close(&before);
}

static void hints_show_what_is_not_written(void **state) {
    (void)state;
    hints("val (a, b) = (1, [true]) val c = 1 val d : int = a",
          "val (a<int>, b<bool list>) = (1, [true]) val c = 1 val d : int = a");
    hints("fun twice f (x, _) = f (f x) | twice f p = #1 p",
          "fun twice f<'a -> 'a> (x<'a>, _)<gives 'a> = f (f x) | twice f p = #1 p");
    hints("fun f (x : int) NONE : int = (fn y => y) x",
          "fun f (x : int) NONE : int = (fn y<int> => y) x");
    hints("fun f (x : 'a) y = y", "fun f (x : 'a) y<'b><gives 'b> = y");
    hints("structure A = struct datatype t = T val x = T end val y = A.x",
          "structure A = struct datatype t = T val x<t> = T end val y<A.t> = A.x");
}

static void hints_keep_to_the_range_and_to_what_is_known(void **state) {
    (void)state;
    hints("val a = [1] ^^val b = [2]", "val a = [1] val b<int list> = [2]");
    hints("val a = nowhere val b = [2] val c = (",
          "val a = nowhere val b<int list> = [2] val c = (");
}

static void annotates_a_variable(void **state) {
    (void)state;
    annotates("val ^^x = [1]", "val x : int list = [1]");
    annotates("val ^^id = fn x => x", "val id : 'a -> 'a = fn x => x");
    annotates("val (a, ^^b) = (1, \"\")", "val (a, b : string) = (1, \"\")");
    annotates("val f = fn ^^x => x + 1", "val f = fn (x : int) => x + 1");
    annotates("fun f {^^x, y} = x + y", "fun f {x : int, y} = x + y");
    annotates("fun f (^^x :: _) = x + 1 | f _ = 0", "fun f ((x : int) :: _) = x + 1 | f _ = 0");
    annotates("fun f (^^p as (1, 2)) = p | f p = p",
              "fun f (p : int * int as (1, 2)) = p | f p = p");
    annotates("fun f op ^^+ = 1 + 2 : int", "fun f (op + : int * int -> int) = 1 + 2 : int");
}

static void annotates_a_whole_function(void **state) {
    (void)state;
    annotates("fun ^^apply f (x, y) = f x = y",
              "fun apply (f : 'a -> ''b) (x : 'a, y : ''b) : bool = f x = y");
    annotates("fun ^^f x = x + 1", "fun f (x : int) : int = x + 1");
    annotates("infix ++ fun a ^^++ b = a ^ b",
              "infix ++ fun (a : string) ++ (b : string) : string = a ^ b");
}

static void offers_nothing_that_would_not_check(void **state) {
    (void)state;
    annotates("val ^^x : int = 1", NULL);
    annotates("val x = ^^1", NULL);
    annotates("local datatype t = T in val t = T end val ^^x = t", NULL);
    annotates("datatype t = A val a = A datatype t = B val ^^x = a", NULL);
    annotates("fun f x = let val ^^y = x in y end", NULL);
    annotates("val ^^x = nowhere", NULL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hints_show_what_is_not_written),
        cmocka_unit_test(hints_keep_to_the_range_and_to_what_is_known),
        cmocka_unit_test(annotates_a_variable),
        cmocka_unit_test(annotates_a_whole_function),
        cmocka_unit_test(offers_nothing_that_would_not_check),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
