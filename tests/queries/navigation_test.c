/* Definitions, references and the doc comments that hover finds through them. */
#include "tests/queries/sample.h"
#include "typing/analysis/queries/navigation.h"
#include "typing/analysis/queries/references.h"

#include <string.h>

static void leads(Navigation *navigate, const char *text) {
    Sample sample;
    sample_open(&sample, text);
    Places places = navigate(sample.document, sample.source, sample.offset);
    sample_assert_places(&sample, places.items, places.count);
    VECTOR_RELEASE(&places);
    sample_close(&sample);
}

static void defines(const char *text) {
    leads(document_definition, text);
}

static void assert_references(const Sample *sample) {
    References references = document_references(sample->document, sample->source, sample->offset);
    Places places = {0};
    for (size_t i = 0; i < references.count; i++) {
        VECTOR_PUSH(&places, references.items[i].place);
    }
    sample_assert_places(sample, places.items, places.count);
    VECTOR_RELEASE(&places);
    VECTOR_RELEASE(&references);
}

static void refers(const char *text) {
    Sample sample;
    sample_open(&sample, text);
    assert_references(&sample);
    sample_close(&sample);
}

static void definition_respects_scope_and_namespace(void **state) {
    (void)state;
    defines("val x = 1 fun f [|x|] = ^^x");
    defines("val [|x|] = 1 val x = x^^ + 1");
    defines("val t = 1 type [|t|] = int val x : ^^t = t");
    defines("datatype t = A | [|B|] of int fun f (^^B n) = n | f A = 0");
    defines("exception [|E|] val x = 1 handle ^^E => 2");
    defines("fun [|f|] 0 = 0 | ^^f n = n");
    defines("datatype [|'a|] t = T of ^^'a");
    defines("signature [|S|] = sig end structure A : ^^S = struct end");
    defines("functor [|F|] (X : sig end) = struct end structure A = ^^F (struct end)");
    defines("val x = ^^1");
    defines("val x = 1 ^^+ 2");
}

static void each_part_of_a_long_name_has_its_own_definition(void **state) {
    (void)state;
    defines("structure [|A|] = struct structure B = struct val x = 1 end end val y = ^^A.B.x");
    defines("structure A = struct structure [|B|] = struct val x = 1 end end val y = A.^^B.x");
    defines("structure A = struct structure B = struct val [|x|] = 1 end end val y = A.B.^^x");
    defines("structure A = struct val [|x|] = 1 end open A val y = ^^x");
    defines("functor F () = struct val [|x|] = 1 end structure A = F () val y = A.^^x");
}

static void definition_looks_through_signatures(void **state) {
    (void)state;
    defines("signature S = sig val x : int end structure A :> S = struct val [|x|] = 1 end\n"
            "open A val y = ^^x");
    defines("signature S = sig val x : int end structure A : S = struct val x = 1 end\n"
            "structure B : S = struct val [|x|] = 2 end val y = B.^^x");
    defines("signature S = sig val [|x|] : int end structure A : S = struct val x = 1 end\n"
            "structure B : S = struct val x = 2 end functor F (X : S) = struct val y = X.^^x end");
    leads(document_declaration,
          "signature S = sig val [|x|] : int end structure A : S = struct val ^^x = 1 end");
    leads(document_implementations,
          "signature S = sig val ^^x : int end structure A : S = struct val [|x|] = 1 end\n"
          "structure B : S = struct val [|x|] = 2 end");
}

static void definition_crosses_files_and_mistakes(void **state) {
    (void)state;
    defines("--- p.mlb\na.sml b.sml\n--- a.sml\nval [|x|] = 1\n--- b.sml\nval y = ^^x\n");
    defines("--- main.sml\nuse \"a.sml\"; val y = ^^x\n--- a.sml\nval [|x|] = 1\n");
    defines("fun [|f|] x = (x + \nval y = ^^f 1");
    defines("fun f [|x|] = if ^^x then");
    defines("--- main.fw\nval [|one|] = 1\nval two = ^^one\n");
}

static void definition_reaches_the_basis(void **state) {
    (void)state;
    Sample sample;
    sample_open(&sample, "structure L : LIST = List val f = List.^^foldl");
    Places places = document_definition(sample.document, sample.source, sample.offset);
    assert_int_equal(places.count, 1);
    assert_true(places.items[0].source->is_built_in);
    assert_string_equal(places.items[0].source->path, "list.sml");
    assert_starts_with(places.items[0].source->text + places.items[0].span.start, "foldl :");
    VECTOR_RELEASE(&places);
    sample_close(&sample);
}

static void type_definition_prefers_the_programs_types(void **state) {
    (void)state;
    leads(document_type_definition, "datatype [|t|] = A val x = SOME [A] val y = ^^x");
    leads(document_type_definition, "datatype [|t|] = A datatype [|u|] = B fun ^^f A = B");
    leads(document_type_definition, "datatype [|t|] = ^^A");
    leads(document_type_definition, "type [|t|] = int * int fun f (^^p : t) = p");
    leads(document_type_definition, "val ^^x = 1");
}

static void references_are_of_one_declaration(void **state) {
    (void)state;
    refers("val [|x|] = 1 fun f x = x val y = [|^^x|] + [|x|] val x = 2");
    refers("fun [|^^f|] 0 = 0 | [|f|] n = [|f|] (n - 1)");
    refers("datatype t = [|A|] of int fun f ([|A|] n) = [|^^A|] n");
    refers("structure [|A|] = struct type t = int end open [|A|] val x : [|^^A|].t = 1");
    refers("fun [|'a|] f (x : [|^^'a|]) : [|'a|] = x fun g (y : 'a) = y");
    refers("fun f (([|x|], 0) | (0, [|^^x|])) = [|x|]");
    refers("val a = [|^^map|] val b = [|map|] fun map x = x");
}

static void references_follow_signatures(void **state) {
    (void)state;
    refers("--- p.mlb\ns.sig a.sml b.sml\n"
           "--- s.sig\nsignature S = sig val [|x|] : int end\n"
           "--- a.sml\nstructure A :> S = struct val [|^^x|] = 1 val y = [|x|] end\n"
           "--- b.sml\nstructure B = struct val x = A.[|x|] end val z = B.x\n");
    refers("functor F (val [|n|] : int) = struct val m = [|^^n|] end\n"
           "structure A = F (val [|n|] = 1)");
}

static void references_survive_incremental_analysis(void **state) {
    (void)state;
    Sample sample;
    sample_open(&sample, "structure A = struct val a = 0 val [|x|] = 1 end\n"
                         "val y = A.[|^^x|] val z = A.[|x|]");
    Buffer real = sample.files.items[0].text;
    sample.files.items[0].text = (Buffer){0};
    buffer_append(&sample.files.items[0].text, "structure A = struct val a = 0 val   x = 2 end\n"
                                               "val y = A.x val z = A.x");
    sample_analyze(&sample);
    buffer_release(&sample.files.items[0].text);
    sample.files.items[0].text = real;
    sample_analyze(&sample);
    assert_in_range(document_effort(sample.document).checked, 1, 2);
    assert_references(&sample);
    sample_close(&sample);
}

static void documents(const char *text, const char *expected) {
    Sample sample;
    sample_open(&sample, text);
    Hover hover;
    assert_true(document_hover(sample.document, sample.source, sample.offset, &hover));
    assert_string_equal(hover.documentation ? hover.documentation : "", expected);
    hover_release(&hover);
    sample_close(&sample);
}

static void hover_shares_doc_comments_across_a_signature(void **state) {
    (void)state;
    documents("signature S = sig\n(** Promised. *)\nval x : int end\n"
              "structure A : S = struct val ^^x = 1 end",
              "Promised.");
    documents("signature S = sig val x : int end\n"
              "structure A : S = struct\n(** Kept. *)\nval x = 1 end\nval y = A.^^x",
              "Kept.");
    documents("(** A box. *)\ndatatype 'a box = Box of ^^'a", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(definition_respects_scope_and_namespace),
        cmocka_unit_test(each_part_of_a_long_name_has_its_own_definition),
        cmocka_unit_test(definition_looks_through_signatures),
        cmocka_unit_test(definition_crosses_files_and_mistakes),
        cmocka_unit_test(definition_reaches_the_basis),
        cmocka_unit_test(type_definition_prefers_the_programs_types),
        cmocka_unit_test(references_are_of_one_declaration),
        cmocka_unit_test(references_follow_signatures),
        cmocka_unit_test(references_survive_incremental_analysis),
        cmocka_unit_test(hover_shares_doc_comments_across_a_signature),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
