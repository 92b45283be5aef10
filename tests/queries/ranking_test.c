/* What completion puts first, and where it offers nothing. */
#include "tests/queries/sample.h"
#include "typing/analysis/completion/completion.h"

#include <string.h>

#define COLOURS "datatype colour = Red | Green | Blue\n"

/* `expected` has a space after each name. If it is empty, so must the list be. */
static void assert_first(const char *text, bool asked, const char *expected) {
    Sample sample;
    sample_open(&sample, text);
    Completions completions =
        document_complete(sample.document, sample.source, sample.offset, asked);
    Buffer names = {0};
    for (size_t i = 0; i < completions.list.count; i++) {
        buffer_format(&names, "%s ", completions.list.items[i].name);
    }
    if (*expected) {
        assert_starts_with(buffer_text(&names), expected);
        sample_assert_places(&sample, &(Place){sample.source, completions.span},
                             strstr(text, "[|") != NULL);
    } else {
        assert_string_equal(buffer_text(&names), "");
    }
    buffer_release(&names);
    completions_release(&completions);
    sample_close(&sample);
}

static void leads(const char *text, const char *expected) {
    assert_first(text, true, expected);
}

static void the_expected_type_comes_first(void **state) {
    (void)state;
    leads(COLOURS "fun paint (c : colour) = () val Rest = 1 val () = paint R^^", "Red ");
    leads("val za = \"\" val zb = 1 val s : string = z^^", "za zb ");
    leads("val za = \"\" val zb = 1 val s : int = z^^", "zb za ");
    leads("val za = 1 val zb = \"\" val n = Int.toString z^^", "za zb ");
    leads("val za = true val zb = 1 val n = if z^^ then 1 else 2", "za zb ");
    leads("fun za (n : int) = \"\" fun zb (n : int) = n val s : string = z^^ 1", "za zb ");
    leads("fun za (n : int) = \"\" val zb = 1.0 val n = size (z^^)", "za zb ");
    leads("datatype t = Za of int | Zb of int datatype u = Zc of int fun f (x : t) = case x of Za "
          "_ => 1 | Z^^ n => n",
          "Zb ");
    leads("val s = Int.^^ 3 ^ \"a\"", "toString ");
    leads("val () = pr^^ \"a\"", "print ");
}

static void nearness_and_use_come_next(void **state) {
    (void)state;
    leads("val za = 1 val zb = 2 val n : int = z^^", "zb za ");
    leads("fun f count = co^^", "count concat ");
    leads("val za = 1 val zb = 2 val a = za val b = za val c = za val n : int = z^^", "za zb ");
}

static void a_new_arm_starts_with_what_is_missing(void **state) {
    (void)state;
    leads(COLOURS "fun f c = case c of Red => 1 | Blue => 2 | ^^", "Green ");
    leads(COLOURS "fun f Green = 1\n  | f Red = 2\n  | f ^^", "Blue ");
    leads("fun f (x : order) = case x of LESS => 1 | ^^", "EQUAL GREATER ");
    leads("fun f (x : int list) = case x of [] => 0 | ^^", ":: ");
    leads("fun f x = (x handle D^^", "Div Domain ");
}

static void a_new_clause_starts_with_the_function(void **state) {
    (void)state;
    leads("val count = 1\nfun countDown 0 = 0\n  | c^^\nval n = 1", "countDown ");
}

static void a_keyword_leads_where_the_grammar_wants_it(void **state) {
    (void)state;
    leads("fun f x = if x t^^", "then ");
    leads("val x = 1\nf^^", "fun ");
    leads("structure A = s^^", "struct ");
    leads("structure Stack :> s^^", "sig ");
    leads("structure Stack :> sig end =\ns^^", "struct ");
    leads("structure S = struct val x = 1 e^^", "end ");
    leads("fun f x = let val y = 1 i^^", "in ");
    leads("fun f x = if x then 1 e^^", "else ");
    leads("datatype t = A | B of int\nt^^", "type ");
    leads("val n = 1\nd^^", "datatype ");
    leads("fun f (xs : int l^^) = 1", "list ");
    leads("fun f h c = if h = c^^", "c ");
    leads("fun f i = let val y = Int.toString i^^", "i ");
    leads("signature S = sig type 'a t^^", "");
    leads("val x = le^^", "let length ");
}

static void a_symbolic_prefix_is_replaced(void **state) {
    (void)state;
    leads("val shift = Word.[|<|]^^", "<");
    leads("infix <+> fun a <+> b = a val x = 1 [|<+|]^^", "<+> ");
    leads("val x = [|!|]^^", "! ");
    leads("val r = ref 1 val rest = 2 val x = ![|r|]^^", "r ");
}

static void nothing_is_offered_that_enter_would_take_by_mistake(void **state) {
    (void)state;
    static const char *const TEXTS[] = {"fun double n =^^",
                                        "val f = fn x =>^^",
                                        "val x = let^^",
                                        "val x = case 1 of^^",
                                        "val x = if true then^^",
                                        "structure A = struct^^",
                                        "val x = 1 +^^",
                                        "val x = 4 /^^",
                                        "val x = 1 ^^",
                                        "fun d^^",
                                        "fun double n^^",
                                        "val str^^",
                                        "datatype t = L^^",
                                        "val f = fn x^^",
                                        "fun f xs = case xs of n^^"};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        assert_first(TEXTS[i], false, "");
    }
    assert_first("fun f count = c^^", false, "count ");
    assert_first("structure A = struct val x = 1 end val n = A.^^", false, "x ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_expected_type_comes_first),
        cmocka_unit_test(nearness_and_use_come_next),
        cmocka_unit_test(a_new_arm_starts_with_what_is_missing),
        cmocka_unit_test(a_new_clause_starts_with_the_function),
        cmocka_unit_test(a_keyword_leads_where_the_grammar_wants_it),
        cmocka_unit_test(a_symbolic_prefix_is_replaced),
        cmocka_unit_test(nothing_is_offered_that_enter_would_take_by_mistake),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
