/* Every query, on programs that are cut short or have a part missing. */
#include "tests/queries/sample.h"
#include "typing/analysis/completion/completion.h"
#include "typing/analysis/queries/annotation.h"
#include "typing/analysis/queries/calls.h"
#include "typing/analysis/queries/colouring.h"
#include "typing/analysis/queries/folding.h"
#include "typing/analysis/queries/hints.h"
#include "typing/analysis/queries/navigation.h"
#include "typing/analysis/queries/references.h"
#include "typing/analysis/queries/rename.h"
#include "typing/analysis/queries/selection.h"
#include "typing/analysis/queries/symbols.h"

#include <string.h>

static const char PROGRAM[] =
    "signature S = sig\n"
    "  type 'a t and u  datatype d = D of {a : int} withtype w = d\n"
    "  val f : 'a t -> u and g : int  exception E  structure I : sig end\n"
    "  include sig end  sharing type u = u\n"
    "end where type u = int\n"
    "functor F (X : S) :> sig end = let open X in struct\n"
    "  infix 5 ++ (* a\n"
    "  comment *) fun (a :: _) ++ b = #a {a = b} | [] ++ b = b\n"
    "  and h {x, y = z as SOME _, ...} : int = case x of 1 => x | _ =>\n"
    "    let val rec k = fn n => k n in while x > 1 do (); raise E end\n"
    "  abstype q = Q with val q = [Q] handle E => [] end\n"
    "  local datatype e = datatype d exception G = E in val (m, n) = (1, \"s\") end\n"
    "end end\n"
    "structure A = F (struct end) and B = struct end; if true then 1 else 2;\n";

static void assert_within(Span inner, Span outer) {
    assert_in_range(inner.start, outer.start, outer.end);
    assert_in_range(inner.end, inner.start, outer.end);
}

static void check_symbols(const Sample *sample, Span whole) {
    Symbols symbols = document_symbols(sample->document, sample->source, true);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol symbol = symbols.items[i];
        assert_within(symbol.span, symbol.extent);
        assert_within(symbol.extent, whole);
    }
    symbols_release(&symbols);
}

static void check_whole_file(const Sample *sample) {
    Span whole = {0, sample->source->length};
    check_symbols(sample, whole);
    Colours colours = document_colours(sample->document, sample->source, whole);
    for (size_t i = 0; i < colours.count; i++) {
        Span rest = {i ? colours.items[i - 1].place.span.end : 0, whole.end};
        assert_within(colours.items[i].place.span, rest);
    }
    VECTOR_RELEASE(&colours);
    Folds folds = document_folds(sample->document, sample->source);
    for (size_t i = 0; i < folds.count; i++) {
        for (size_t j = i + 1; j < folds.count; j++) {
            assert_true(folds.items[j].first_line > folds.items[i].last_line ||
                        folds.items[j].last_line <= folds.items[i].last_line);
        }
    }
    VECTOR_RELEASE(&folds);
    TypeHints hints = document_type_hints(sample->document, sample->source, whole);
    for (size_t i = 0; i < hints.count; i++) {
        assert_within(hints.items[i].span, whole);
    }
    type_hints_release(&hints);
}

static void check_surroundings(const Sample *sample, size_t offset) {
    Call call = document_call(sample->document, sample->source, offset);
    if (call.label) {
        assert_true(call.active < call.parameters.count);
        assert_within(call.parameters.items[call.active], (Span){0, strlen(call.label)});
    }
    call_release(&call);
    Places selections = document_selections(sample->document, sample->source, offset);
    Span inner = {offset, offset};
    for (size_t i = 0; i < selections.count; i++) {
        assert_within(inner, selections.items[i].span);
        inner = selections.items[i].span;
    }
    assert_int_equal(inner.end, sample->source->length);
    VECTOR_RELEASE(&selections);
    Hover hover;
    if (document_hover(sample->document, sample->source, offset, &hover)) {
        assert_within(hover.span, (Span){0, sample->source->length});
        hover_release(&hover);
    }
}

static void check_position(const Sample *sample, size_t offset) {
    static Navigation *const NAVIGATIONS[] = {document_definition, document_declaration,
                                              document_implementations, document_type_definition};
    for (size_t i = 0; i < COUNT_OF(NAVIGATIONS); i++) {
        Places places = NAVIGATIONS[i](sample->document, sample->source, offset);
        for (size_t j = 0; j < places.count; j++) {
            assert_within(places.items[j].span, (Span){0, places.items[j].source->length});
        }
        VECTOR_RELEASE(&places);
    }
    check_surroundings(sample, offset);
    char *verdict = sample_verdict(sample);
    Completions completions = document_complete(sample->document, sample->source, offset, true);
    completions_release(&completions);
    Renaming renaming = document_rename(sample->document, sample->source, offset, "fresh");
    renaming_release(&renaming);
    Replacements edits = document_annotate(sample->document, sample->source, offset);
    replacements_release(&edits);
    sample_assert_intact(sample);
    char *later = sample_verdict(sample);
    assert_string_equal(verdict, later);
    free(verdict);
    free(later);
}

static void cut_and_query(size_t width) {
    Sample sample;
    sample_open(&sample, PROGRAM);
    Buffer *text = &sample.files.items[0].text;
    for (size_t cut = 0; cut < sizeof PROGRAM; cut++) {
        buffer_truncate(text, 0);
        buffer_append_bytes(text, PROGRAM, cut);
        buffer_append(text, cut + width < sizeof PROGRAM ? PROGRAM + cut + width : "");
        sample_analyze(&sample);
        check_whole_file(&sample);
        check_position(&sample, cut);
    }
    sample_close(&sample);
}

static void every_position_can_be_asked_about(void **state) {
    (void)state;
    cut_and_query(0);
}

static void a_program_may_have_a_gap(void **state) {
    (void)state;
    cut_and_query(1);
    cut_and_query(5);
}

static void a_program_may_stop_anywhere(void **state) {
    (void)state;
    cut_and_query(sizeof PROGRAM);
}

static void other_kinds_of_file_give_nothing(void **state) {
    (void)state;
    static const char *const TEXTS[] = {"--- main.fw\nval one = 1\n",
                                        "--- p.mlb\na.sml\n--- a.sml\nval x = 1\n"};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        Sample sample;
        sample_open(&sample, TEXTS[i]);
        check_whole_file(&sample);
        check_position(&sample, 4);
        assert_int_equal(document_symbols(sample.document, sample.source, true).count, 0);
        assert_int_equal(document_references(sample.document, sample.source, 4).count, 0);
        sample_close(&sample);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_position_can_be_asked_about),
        cmocka_unit_test(a_program_may_have_a_gap),
        cmocka_unit_test(a_program_may_stop_anywhere),
        cmocka_unit_test(other_kinds_of_file_give_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
