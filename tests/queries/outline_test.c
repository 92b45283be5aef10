/* Symbols, colours and folds. */
#include "tests/queries/sample.h"
#include "typing/analysis/queries/colouring.h"
#include "typing/analysis/queries/folding.h"
#include "typing/analysis/queries/symbols.h"

static const char *const ROLES[ROLE_COUNT] = {
    "variable", "parameter",     "function",  "constructor", "exception", "field",  "type",
    "datatype", "type variable", "structure", "signature",   "functor",   "keyword"};

typedef void Writer(const Sample *sample, Buffer *out);

static void gives(Writer *write, const char *text, const char *expected) {
    Sample sample;
    sample_open(&sample, text);
    Buffer out = {0};
    write(&sample, &out);
    assert_string_equal(buffer_text(&out), expected);
    buffer_release(&out);
    sample_close(&sample);
}

static void write_span(const Sample *sample, Span span, Buffer *out) {
    buffer_append_bytes(out, sample->source->text + span.start, span.end - span.start);
}

static void write_symbols(const Sample *sample, Buffer *out) {
    Symbols symbols = document_symbols(sample->document, sample->source, true);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol symbol = symbols.items[i];
        for (size_t owner = symbol.owner; owner; owner = symbols.items[owner - 1].owner) {
            buffer_append(out, "  ");
        }
        buffer_format(out, "%s ", ROLES[symbol.role]);
        write_span(sample, symbol.span, out);
        buffer_format(out, "%s%s\n", symbol.type ? " : " : "", symbol.type ? symbol.type : "");
    }
    symbols_release(&symbols);
}

static void write_extents(const Sample *sample, Buffer *out) {
    Symbols symbols = document_symbols(sample->document, sample->source, false);
    for (size_t i = 0; i < symbols.count; i++) {
        write_span(sample, symbols.items[i].extent, out);
        buffer_append(out, "\n");
    }
    symbols_release(&symbols);
}

static void symbols_are_nested_as_declared(void **state) {
    (void)state;
    gives(write_symbols,
          "signature S = sig eqtype t val f : t -> t structure I : sig exception E end end\n"
          "structure A = struct\n"
          "  datatype t = L | N of t withtype u = t list\n"
          "  local val (a, SOME b, L) = (1, SOME 2, L) in fun f x = let val y = x in y end end\n"
          "end\n"
          "functor F (X : S) : sig end = struct datatype t = datatype A.t end; 1 + 1;",
          "signature S\n  type t\n  function f : t -> t\n  structure I\n    exception E : exn\n"
          "structure A\n  datatype t\n    constructor L : t\n    constructor N : t -> t\n  type u\n"
          "  variable a : int\n  variable b : int\n  function f : 'a -> 'a\n"
          "functor F\n  datatype t\n");
}

static void symbols_survive_mistakes(void **state) {
    (void)state;
    gives(write_symbols, "structure A = struct\n  val x = nowhere\n  val = 2\n  val y = 1\nend",
          "structure A\n  variable x\n  variable y : int\n");
}

static void joined_bindings_have_their_own_extents(void **state) {
    (void)state;
    gives(write_extents, "fun f x = g x and g x = f x  type t = int and 'a u = 'a",
          "fun f x = g x\ng x = f x\ntype t = int\nu = 'a\n");
    gives(write_extents, "structure A = struct end and Band = A exception E of int and F",
          "structure A = struct end\nBand = A\nexception E of int\nF\n");
}

static void write_colours(const Sample *sample, Buffer *out) {
    Span range = {(uint32_t)sample->offset, sample->source->length};
    Colours colours = document_colours(sample->document, sample->source, range);
    for (size_t i = 0; i < colours.count; i++) {
        Colour colour = colours.items[i];
        write_span(sample, colour.place.span, out);
        buffer_format(out, " %s%s%s, ", colour.is_declaration ? "new " : "",
                      colour.is_built_in ? "built-in " : "", ROLES[colour.role]);
    }
    VECTOR_RELEASE(&colours);
}

static void colours_tell_what_a_grammar_cannot(void **state) {
    (void)state;
    gives(write_colours, "datatype t = a fun f a B = List.rev B",
          "t new datatype, a new constructor, f new function, a constructor, B new parameter, "
          "List built-in structure, rev built-in function, B parameter, ");
    gives(write_colours, "fun f ({x, y = z} : {x : 'a, y : int}) = #w {w = z}",
          "f new function, x new parameter, y field, z new parameter, x field, "
          "'a new type variable, y field, int built-in type, w field, w field, z parameter, ");
    gives(write_colours, "val x = 1 ^^val y = x + nowhere; 2",
          "y new variable, x variable, + built-in function, ");
}

static void write_folds(const Sample *sample, Buffer *out) {
    Folds folds = document_folds(sample->document, sample->source);
    for (size_t i = 0; i < folds.count; i++) {
        buffer_format(out, "%zu-%zu%s ", folds.items[i].first_line, folds.items[i].last_line,
                      folds.items[i].is_comment ? " comment" : "");
    }
    VECTOR_RELEASE(&folds);
}

static void folds_leave_the_closing_word_in_view(void **state) {
    (void)state;
    gives(write_folds,
          "(* one (* nested *)\n"
          "   two *) (* three *)\n"
          "structure A = struct\n"
          "  fun f x =\n"
          "    case x of\n"
          "      0 =>\n"
          "        \"(*\"\n"
          "    | _ => \"*)\"\n"
          "  val y = [\n"
          "    1\n"
          "  ]\n"
          "end\n",
          "0-1 comment 2-10 3-7 4-7 5-6 8-9 ");
    gives(write_folds, "val x = [1,\n2,\n3] val y = [4,\n5,\n6]", "0-1 2-4 ");
    gives(write_folds, "val x = 1\r\n(* a\r\nb *)\r\n", "1-2 comment ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(symbols_are_nested_as_declared),
        cmocka_unit_test(symbols_survive_mistakes),
        cmocka_unit_test(joined_bindings_have_their_own_extents),
        cmocka_unit_test(colours_tell_what_a_grammar_cannot),
        cmocka_unit_test(folds_leave_the_closing_word_in_view),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
