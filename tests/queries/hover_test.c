/* Types as their user would write them, and the words that go with them. */
#include "tests/queries/sample.h"
#include "typing/analysis/queries/hints.h"

static void assert_hover(const char *text, const char *code, const char *documentation) {
    Sample sample;
    sample_open(&sample, text);
    Hover hover;
    assert_true(document_hover(sample.document, sample.source, sample.offset, &hover));
    if (code) {
        assert_string_equal(hover.code, code);
    }
    if (documentation) {
        assert_string_equal(hover.documentation ? hover.documentation : "", documentation);
    }
    hover_release(&hover);
    sample_close(&sample);
}

static void shows(const char *text, const char *code) {
    assert_hover(text, code, NULL);
}

static void documents(const char *text, const char *documentation) {
    assert_hover(text, NULL, documentation);
}

#define DEEP                                                                                       \
    "structure S = struct structure Parts = struct structure Var = struct datatype t = V end end " \
    "end\n"

static void a_type_takes_its_shortest_name_in_scope(void **state) {
    (void)state;
    shows(DEEP "val ^^x = S.Parts.Var.V", "val x : S.Parts.Var.t");
    shows(DEEP "open S.Parts val ^^x = Var.V", "val x : Var.t");
    shows(DEEP "open S.Parts.Var val ^^x = V", "val x : t");
    shows(DEEP "structure V = S.Parts.Var val ^^x = S.Parts.Var.V", "val x : V.t");
    shows(DEEP "val ^^y = let open S.Parts in Var.V end", "val y : S.Parts.Var.t");
}

static void the_scope_is_that_of_the_item(void **state) {
    (void)state;
    shows(DEEP "structure A = struct open S.Parts val ^^x = Var.V end", "val x : Var.t");
    shows(DEEP "structure A = struct val ^^x = S.Parts.Var.V open S.Parts end",
          "val x : S.Parts.Var.t");
    shows(DEEP
          "structure A = struct open S structure B = struct open Parts val ^^x = Var.V end end",
          "val x : Var.t");
    shows(DEEP "local open S in local open Parts in val ^^x = Var.V end end", "val x : Var.t");
    shows(DEEP "functor F () = let open S.Parts in struct val ^^x = Var.V end end",
          "val x : Var.t");
    shows("--- p.mlb\nlocal a.sml in b.sml end c.sml\n--- a.sml\n" DEEP "open S.Parts\n"
          "--- b.sml\nval x = Var.V\n--- c.sml\nval ^^y = x\n",
          "val y : S.Parts.Var.t");
}

static void an_imported_project_has_its_own_scope(void **state) {
    (void)state;
    shows(
        "--- p.mlb\nlib.mlb alias.sml inner.mlb\n--- lib.mlb\na.sml\n--- inner.mlb\nlib.mlb b.sml\n"
        "--- a.sml\n" DEEP
        "--- alias.sml\nstructure V = S.Parts.Var\n--- b.sml\nval ^^x = S.Parts.Var.V\n",
        "val x : S.Parts.Var.t");
}

static void one_pass_over_a_file_follows_its_scopes(void **state) {
    (void)state;
    Sample sample;
    sample_open(&sample, DEEP "val a = S.Parts.Var.V\n"
                              "structure A = struct val b = a open S val c = a structure B = "
                              "struct open Parts val d = a val e = a end val f = a end\n"
                              "local open S.Parts.Var in val g = a end val h = a");
    TypeHints hints =
        document_type_hints(sample.document, sample.source, (Span){0, sample.source->length});
    Buffer shown = {0};
    for (size_t i = 0; i < hints.count; i++) {
        buffer_format(&shown, "%s ", hints.items[i].type);
    }
    assert_string_equal(
        buffer_text(&shown),
        "S.Parts.Var.t S.Parts.Var.t Parts.Var.t Var.t Var.t Parts.Var.t t S.Parts.Var.t ");
    buffer_release(&shown);
    type_hints_release(&hints);
    sample_close(&sample);
}

static void a_name_that_means_another_type_is_not_used(void **state) {
    (void)state;
    shows(DEEP "open S.Parts.Var datatype t = Other val ^^x = V", "val x : S.Parts.Var.t");
    shows(DEEP "open S.Parts structure Var = struct type t = int end val ^^x = S.Parts.Var.V",
          "val x : S.Parts.Var.t");
    shows(DEEP "val ^^x = S.Parts.Var.V open S.Parts", "val x : S.Parts.Var.t");
}

static void messages_use_the_same_names(void **state) {
    (void)state;
    Sample sample;
    sample_open(&sample, DEEP "open S.Parts val x : int = Var.V");
    assert_string_equal(document_diagnostic(sample.document, 0)->message,
                        "expected `int`, found `Var.t`");
    sample_close(&sample);
}

static void variables_keep_their_names_in_a_declaration(void **state) {
    (void)state;
    shows("fun ^^swap (x, y) = (y, x)", "val swap : 'a * 'b -> 'b * 'a");
    shows("fun swap (x, ^^y) = (y, x)", "val y : 'b");
    shows("fun swap (x, y) = (^^y, x)", "val y : 'b");
    shows("fun f x = let fun g y = (x, y) in ^^g end", "val g : 'b -> 'a * 'b");
    shows("fun f (x : 'k) ^^y = (x, y)", "val y : 'b");
    shows("fun ^^f (x : 'k) y = (x, y)", "val f : 'k -> 'b -> 'k * 'b");
    shows("fun f x y = y fun g ^^z = z", "val z : 'a");
}

static void a_long_type_is_laid_out(void **state) {
    (void)state;
    shows("fun ^^f {alpha : int list, beta : string option list, gamma : (int * int) list,"
          " delta : int -> int -> string} y = (alpha, y)",
          "val f :\n"
          "  {alpha : int list,\n"
          "   beta : string option list,\n"
          "   delta : int -> int -> string,\n"
          "   gamma : (int * int) list}\n"
          "  -> 'a\n"
          "  -> int list * 'a");
}

static void an_unresolved_record_shows_what_is_known(void **state) {
    (void)state;
    shows("fun ^^f r = #a r + #b r", "val f : {a : int, b : int, ...} -> int");
    shows("fun f ^^r = #a r", "val r : {a : 'a, ...}");
}

static void the_comment_directly_above_documents_a_binding(void **state) {
    (void)state;
    documents("(* Twice. *)\nfun double n = 2 * n\nval x = ^^double 1", "Twice.");
    documents("(* a\n * b *)\n(* c *)\nfun ^^f x = x", "a\nb\nc");
    documents("datatype t =\n  (* The first. *)\n    ^^A\n  (* The second. *)\n  | B",
              "The first.");
    documents("datatype t =\n  (* The first. *)\n    A\n  (* The second. *)\n  | ^^B",
              "The second.");
    documents("(** Apart. *)\n\nfun ^^f x = x", "Apart.");
}

static void other_comments_do_not(void **state) {
    (void)state;
    documents("(* A heading. *)\n\nfun ^^f x = x", "");
    documents("val a = 1 (* About a. *)\nfun ^^f x = x", "");
    documents("(* The type. *)\ndatatype t = ^^A", "");
    documents("(* The function. *)\nfun f ^^x = x", "");
    documents("(******)\nval ^^a = 1", "");
    documents("(* prenex: discipline=imperative *)\nval ^^a = 1", "");
}

static void keywords_and_primitives_are_described(void **state) {
    (void)state;
    assert_hover("val x = if true ^^then 1 else 2", "if condition then yes else no",
                 "Starts the branch for a true condition.");
    assert_hover("val x = ^^let val y = 1 in y end", "int",
                 "Makes declarations for the sake of one expression.");
    assert_hover("val x = 1 ^^:: nil", "con :: : int * int list -> int list",
                 "Puts one element before a list.");
    assert_hover("val x : ^^unit = ()", "type unit = {}", "The type whose only value is `()`.");
    documents("fun a + b = a val x = 1 ^^+ 2", "");
}

static void hover_works_beside_what_is_unfinished(void **state) {
    (void)state;
    shows("val ^^n = 1\nval y = List.\nval z = 1", "val n : int");
    shows("val y = List.\nval ^^z = 1", "val z : int");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_type_takes_its_shortest_name_in_scope),
        cmocka_unit_test(the_scope_is_that_of_the_item),
        cmocka_unit_test(an_imported_project_has_its_own_scope),
        cmocka_unit_test(one_pass_over_a_file_follows_its_scopes),
        cmocka_unit_test(a_name_that_means_another_type_is_not_used),
        cmocka_unit_test(messages_use_the_same_names),
        cmocka_unit_test(variables_keep_their_names_in_a_declaration),
        cmocka_unit_test(a_long_type_is_laid_out),
        cmocka_unit_test(an_unresolved_record_shows_what_is_known),
        cmocka_unit_test(the_comment_directly_above_documents_a_binding),
        cmocka_unit_test(other_comments_do_not),
        cmocka_unit_test(keywords_and_primitives_are_described),
        cmocka_unit_test(hover_works_beside_what_is_unfinished),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
