/* The call at the cursor, and the phrases around it. */
#include "tests/queries/sample.h"
#include "typing/analysis/queries/calls.h"
#include "typing/analysis/queries/selection.h"

/* `expected` has the active parameter in square brackets. */
static void helps(const char *text, const char *expected) {
    Sample sample;
    sample_open(&sample, text);
    Call call = document_call(sample.document, sample.source, sample.offset);
    Buffer shown = {0};
    if (call.label) {
        Span active = call.parameters.items[call.active];
        buffer_format(&shown, "%.*s[%.*s]%s", (int)active.start, call.label,
                      (int)(active.end - active.start), call.label + active.start,
                      call.label + active.end);
    }
    assert_string_equal(buffer_text(&shown), expected);
    buffer_release(&shown);
    call_release(&call);
    sample_close(&sample);
}

static void curried_arguments_are_counted(void **state) {
    (void)state;
    helps("val n = foldl ^^", "foldl : [('a * 'b -> 'b)] -> 'b -> 'a list -> 'b");
    helps("val n = foldl (fn (a, b) => a + ^^) 0 []",
          "foldl : [('a * 'b -> 'b)] -> 'b -> 'a list -> 'b");
    helps("val n = foldl (fn (a, b) => a) 0^^", "foldl : ('a * 'b -> 'b) -> ['b] -> 'a list -> 'b");
    helps("val x = map #1 ^^", "map : ('a -> 'b) -> ['a list] -> 'b list");
    helps("val x = map ^^\nval y = 1", "map : [('a -> 'b)] -> 'a list -> 'b list");
    helps("val x = SOME ^^", "SOME : ['a] -> 'a option");
}

static void the_parts_of_a_tuple_are_counted(void **state) {
    (void)state;
    helps("fun f (a, b) = a + b\nval x = f (^^)", "f : [int] * int -> int");
    helps("val n = String.substring (\"a\", ^^", "substring : string * [int] * int -> string");
    helps("val n = String.substring (\"a,\", (1), ^^)\nval y = 2",
          "substring : string * int * [int] -> string");
    helps("fun f x =\n  let val y = List.nth (x, ^^\n  in y end", "nth : 'a list * [int] -> 'a");
}

static void the_innermost_call_that_wants_more_is_shown(void **state) {
    (void)state;
    helps("val n = String.substring (Int.toString ^^, 1, 2)", "toString : [int] -> string");
    helps("val n = String.substring (Int.toString 1 ^^, 1, 2)",
          "substring : [string] * int * int -> string");
    helps("val n = 1 + length ^^", "length : ['a list] -> int");
    helps("val x = if null ^^ then 1 else 2", "null : ['a list] -> bool");
}

static void there_is_no_help_outside_a_call(void **state) {
    (void)state;
    helps("val n = length [1] ^^", "");
    helps("val n = length [] + ^^", "");
    helps("val x = map (* a ^^ *)", "");
    helps("val n = 1 val m = n ^^", "");
    helps("fun f ^^", "");
}

static void widens(const char *text, const char *expected) {
    Sample sample;
    sample_open(&sample, text);
    Places places = document_selections(sample.document, sample.source, sample.offset);
    Buffer shown = {0};
    for (size_t i = 0; i < places.count; i++) {
        Span span = places.items[i].span;
        buffer_format(&shown, "[%.*s]", (int)(span.end - span.start),
                      sample.source->text + span.start);
    }
    assert_string_equal(buffer_text(&shown), expected);
    buffer_release(&shown);
    VECTOR_RELEASE(&places);
    sample_close(&sample);
}

static void a_selection_widens_phrase_by_phrase(void **state) {
    (void)state;
    widens("fun f x = (1 + ^^x) * 2\nval y = 1",
           "[x][1 + x][(1 + x)][(1 + x) * 2][f x = (1 + x) * 2][fun f x = (1 + x) * 2][fun f x = "
           "(1 + x) * 2\nval y = 1]");
    widens("val r = {a = List.m^^ap, b = 2}",
           "[map][List.map][a = List.map][{a = List.map, b = 2}][val r = {a = List.map, b = 2}]");
    widens("fun f (SOME ^^x) = x | f _ = 0", "[x][SOME x][(SOME x)][f (SOME x) = x][f (SOME x) = x "
                                             "| f _ = 0][fun f (SOME x) = x | f _ = 0]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curried_arguments_are_counted),
        cmocka_unit_test(the_parts_of_a_tuple_are_counted),
        cmocka_unit_test(the_innermost_call_that_wants_more_is_shown),
        cmocka_unit_test(there_is_no_help_outside_a_call),
        cmocka_unit_test(a_selection_widens_phrase_by_phrase),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
