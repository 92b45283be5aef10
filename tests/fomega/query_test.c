/* Hover, definition, the list of bindings and the sites of values. */
#include "tests/fomega/harness.h"

static const char PROGRAM[] = "type Twice = \\f:* => *. \\a:*. f (f a);\n"
                              "data List (e:*) = Nil | Cons (e, List e);\n"
                              "exception Stop : Int -> Exn;\n"
                              "const outside : Int;\n"
                              "val id = /\\u:*. \\x:u. x;\n"
                              "val _ = \\p:Twice Prompt Int. (p, 0);\n"
                              "val rec last : List Int -> Int =\n"
                              "  \\list:List Int. list match [Cons (head, _) -> head];\n"
                              "id {Int} (1 + 2)";

static size_t offset_of(const char *text, const char *part) {
    const char *found = strstr(text, part);
    assert_non_null(found);
    return (size_t)(found - text);
}

static void assert_hover(const FomegaDocument *document, const char *at, const char *expected) {
    const char *text = fomega_source(document)->text;
    Buffer hover = {0};
    Buffer both = {0};
    Span span;
    assert_true(fomega_hover(document, offset_of(text, at), &span, &hover));
    buffer_format(&both, "[%.*s] %s", (int)(span.end - span.start), text + span.start,
                  buffer_text(&hover));
    assert_and_free(buffer_take(&both), expected);
    buffer_release(&hover);
}

static void hover_gives_types_and_kinds(void **state) {
    (void)state;
    FomegaDocument *document = accepted(PROGRAM, NULL);
    assert_hover(document, "Twice P",
                 "[Twice] type Twice : (* => *) => * => * = \\f:* => *. \\a:*. f (f a)");
    assert_hover(document, "f (f a)", "[f] f : * => *");
    assert_hover(document, "(f a)", "[f (f a)] f (f a) : *");
    assert_hover(document, "Prompt", "[Prompt] type Prompt : * => *");
    assert_hover(document, "u. x", "[u] u : *");
    assert_hover(document, "x;", "[x] x : u");
    assert_hover(document, "id {", "[id] val id : forall u:*. u -> u");
    assert_hover(document, "{Int}", "[id {Int}] Int -> Int");
    assert_hover(document, "+ 2", "[1 + 2] Int");
    assert_hover(document, "head]", "[head] head : Int");
    assert_hover(document, "Cons (head", "[Cons] val Cons : forall e:*. (e, List e) -> List e");
    Buffer nothing = {0};
    assert_false(fomega_hover(document, 1, &(Span){0}, &nothing));
    assert_false(fomega_hover(document, sizeof PROGRAM + 10, &(Span){0}, &nothing));
    fomega_destroy(document);
}

static void hover_works_inside_a_half_typed_declaration(void **state) {
    (void)state;
    FomegaDocument *document = analyzed("val f = \\count:Int. (count + ", NULL);
    assert_hover(document, "count +", "[count] count : Int");
    fomega_destroy(document);
}

static void definition_finds_the_binder(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"Twice P", "Twice ="}, {"u. x", "u:*"},         {"x;", "x:u"},
        {"id {", "id ="},       {"head]", "head, _"},    {"Cons (head", "Cons (e"},
        {"List e", "List (e"},  {"list match", "list:"},
    };
    FomegaDocument *document = accepted(PROGRAM, NULL);
    Span span;
    for (size_t index = 0; index < COUNT_OF(CASES); index++) {
        assert_true(fomega_definition(document, offset_of(PROGRAM, CASES[index][0]), &span));
        assert_int_equal(span.start, offset_of(PROGRAM, CASES[index][1]));
    }
    assert_false(fomega_definition(document, offset_of(PROGRAM, "Prompt"), &span));
    assert_false(fomega_definition(document, offset_of(PROGRAM, "+ 2"), &span));
    fomega_destroy(document);
}

static void types_lists_every_named_binding(void **state) {
    (void)state;
    FomegaDocument *document = accepted(PROGRAM, NULL);
    Buffer types = {0};
    fomega_write_types(document, &types);
    assert_and_free(buffer_take(&types),
                    "type Twice : (* => *) => * => * = \\f:* => *. \\a:*. f (f a)\n"
                    "data List (e:*) = Nil | Cons (e, List e)\n"
                    "exception Stop : Int -> Exn\n"
                    "const outside : Int\n"
                    "val id : forall u:*. u -> u\n"
                    "val last : List Int -> Int\n");
    fomega_destroy(document);
}

static void sites_are_the_values_and_the_final_term(void **state) {
    (void)state;
    FomegaDocument *document = accepted(PROGRAM, NULL);
    assert_int_equal(fomega_site_count(document), 3);
    assert_int_equal(fomega_site(document, 0).start, offset_of(PROGRAM, "id ="));
    assert_int_equal(fomega_site(document, 2).start, offset_of(PROGRAM, "id {"));
    fomega_destroy(document);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hover_gives_types_and_kinds),
        cmocka_unit_test(hover_works_inside_a_half_typed_declaration),
        cmocka_unit_test(definition_finds_the_binder),
        cmocka_unit_test(types_lists_every_named_binding),
        cmocka_unit_test(sites_are_the_values_and_the_final_term),
    };
    return RUN_SUITE(tests);
}
