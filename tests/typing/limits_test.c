/* Long programs check, and absurd ones end with a diagnostic that names a limit. */
#include "tests/typing/harness.h"

#include <string.h>

typedef struct Case {
    const char *name;
    const char *start;
    const char *piece;
    size_t count;
    const char *middle;
    const char *closer; /* Repeated as often as `piece`. */
    const char *code;   /* Of the one diagnostic, or NULL. */
} Case;

static const Case CASES[] = {
    {"a long list", "val x = [0", ", $", 200000, "]", "", NULL},
    {"a long tuple", "val x = (0", ", $", 100000, ")", "", NULL},
    {"a long record", "val x = {a = 0", ", a$ = $", 50000, "}", "", NULL},
    {"a chain of ::", "val x = ", "$ :: ", 50000, "[]", "", NULL},
    {"a chain of +", "val x = 0", " + $", 50000, "", "", NULL},
    {"a chain of else if", "fun f x = ", "if x = $ then $ else ", 50000, "0", "", NULL},
    {"a long sequence", "val x = (", "print \"$\"; ", 100000, "0)", "", NULL},
    {"many clauses", "fun ", "f $ = $ | ", 10000, "f _ = 0", "", NULL},
    {"many constructors", "datatype t = C0", " | C$", 20000, " fun f C0 = 0 | f _ = 1", "", NULL},
    {"many declarations", "val x0 = 0 ", "val x$ = x@ + 1 ", 50000, "", "", NULL},
    {"many local declarations", "val y = let val x0 = 0 ", "val x$ = x@ + 1 ", 50000, "in x0 end",
     "", NULL},
    {"many recursive functions", "fun f0 x = x + 0 ", "and f$ x = f@ x ", 20000, "", "", NULL},
    {"a long list pattern", "val [_", ", x$", 50000, "] = []: int list", "", NULL},
    {"datatypes that each need the next", "datatype u = U ", "and t@ = C$ of t$ ", 50000,
     "and t50000 = R of real", "", NULL},
    {"selections from an unknown record", "fun f r = (0", "; #a$ r", 20000, ")", "",
     "limit-exceeded"},
    {"structures that each open the last", "structure S0 = struct end ",
     "structure S$ = struct open S@ val x$ = $ end ", 10000, "", "", "limit-exceeded"},
    {"deep brackets", "val x = ", "(", 5000, "0", ")", NULL},
    {"deep structures", "", "structure S = struct ", 2000, "val x = 1", " end", NULL},
    {"pairs that double", "val x0 = 0 ", "val x$ = (x@, x@) ", 200, "val same = x200 = x200", "",
     NULL},
    {"abbreviations that double", "type t0 = int ", "type t$ = t@ * t@ ", 200,
     "fun f (x : t200) = x = x", "", NULL},
    {"functions that double", "fun f0 x = (x, x) ", "fun f$ x = f@ (f@ x) ", 30, "", "",
     "limit-exceeded"},
    {"signatures that double", "signature S0 = sig type t end ",
     "signature S$ = sig structure A : S@ structure B : S@ end ", 40, "", "", "limit-exceeded"},
    {"functors that double", "functor F0 () = struct datatype t = T end ",
     "functor F$ () = struct structure A = F@ () structure B = F@ () end ", 40, "", "",
     "limit-exceeded"},
    {"structures that hold the last twice", "local structure S0 = struct val r = ref [] end ",
     "structure S$ = struct structure A = S@ structure B = S@ end ", 60,
     "in structure S :> sig end = S60 val () = S0.r := [1] end", "", NULL},
    {"such structures in a functor", "functor F () = struct structure S0 = struct end ",
     "structure S$ = struct structure A = S@ structure B = S@ end ", 60,
     "end structure S :> sig end = F ()", "", NULL},
    {"pairs that double in a functor", "functor F () = struct datatype t = T val x0 = T ",
     "val x$ = (x@, x@) ", 60, "end structure S :> sig end = F ()", "", NULL},
    {"open types that double", "local val x0 = ref [] ", "val x$ = (x@, x@) ", 60,
     "in val () = x0 := [1] end", "", NULL},
    {"settled types that double", "val x0 = ref [] ", "val x$ = (x@, x@) ", 60,
     "val () = x0 := [1] val r = ref [] val () = r := [1]", "", NULL},
    {"withheld types that double", "val () = let val r = (fn x0 => let ", "val x$ = (x@, x@) ", 60,
     "in x60 end) [] in () end", "", NULL},
    {"structures that double beside an open type",
     "structure T = struct structure S0 = struct end ",
     "structure S$ = struct structure A = S@ structure B = S@ end ", 60,
     "val r = ref [] end val () = T.r := [1]", "", NULL},
    {"structures that double inside another", "structure T = struct structure S0 = struct end ",
     "structure S$ = struct structure A = S@ structure B = S@ end ", 60, "end", "", NULL},
    {"many wide clauses", "fun ", "f ($, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14) = $ | ",
     10000, "f _ = 0", "", NULL},
    {"more parts than a small file may have",
     "fun manyParts a b c d e f g h = () val () = let val x = [manyParts", ", manyParts", 300000,
     "] in () end", "", NULL},
    {"signatures that share the last twice", "signature S0 = sig type t end ",
     "signature S$ = sig structure A : S@ structure B : S@ sharing A = B end ", 60,
     "functor F (X : S60) = X : S60", "", NULL},
    {"functions that double in a let", "val y = let fun f0 x = (x, x) ", "fun f$ x = f@ (f@ x) ",
     30, "val z = 1 + true in lost end", "", "limit-exceeded"},
    {"open brackets", "val x = ", "(", 200000, "", "", "limit-exceeded"},
    {"open lists", "val x = ", "[", 200000, "", "", "limit-exceeded"},
    {"open patterns", "val ", "(", 200000, "", "", "limit-exceeded"},
    {"open types", "type t = ", "(", 200000, "", "", "limit-exceeded"},
    {"open lets", "val x = ", "let val x = ", 200000, "", "", "limit-exceeded"},
    {"open structures", "", "structure S = struct ", 200000, "", "", "limit-exceeded"},
    {"open signatures", "signature S = ", "sig structure S : ", 200000, "", "", "limit-exceeded"},
    {"open locals", "", "local ", 200000, "", "", "limit-exceeded"},
    {"open comments", "", "(* ", 200000, "", "", "unclosed-comment"},
    {"an endless chain", "val x = 0", " + 1", 300000, "", "", "limit-exceeded"},
    {"endless arrows", "type t = ", "int -> ", 300000, "int", "", "limit-exceeded"},
    {"endless constructors", "type t = int", " list", 300000, "", "", "limit-exceeded"},
};

/* With other spacing every item is checked again, and compared with what it was. */
static void check_again(Workbench *bench, const char *text) {
    size_t count = document_diagnostic_count(bench->document);
    Buffer spaced = {0};
    for (const char *at = text; *at; at++) {
        buffer_append_repeated(&spaced, *at, *at == ' ' ? 2 : 1);
    }
    workbench_write(bench, "test.sml", buffer_text(&spaced));
    workbench_refresh(bench, (AnalysisOptions){.for_queries = true, .for_editing = true});
    assert_int_equal(document_diagnostic_count(bench->document), count);
    buffer_release(&spaced);
}

static void check_text(const char *text, const char *code) {
    Workbench *bench =
        workbench_check(text, (AnalysisOptions){.for_queries = true, .for_editing = true});
    assert_int_equal(document_diagnostic_count(bench->document), code != NULL);
    if (code) {
        assert_string_equal(diagnostic_code_name(document_diagnostic(bench->document, 0)->code),
                            code);
    }
    if (code && strstr(document_diagnostic(bench->document, 0)->message, "the types here")) {
        assert_string_equal(document_diagnostic(bench->document, 0)->notes->text,
                            "the rest of the file is not checked");
        assert_true(location_span(document_diagnostic(bench->document, 0)->location).end > 0);
    }
    Buffer types = {0};
    document_write_types(bench->document, &types);
    assert_true(types.length < (size_t)LIMIT_FILE_SIZE);
    buffer_release(&types);
    if (strlen(text) < 10000) {
        check_again(bench, text);
    }
    workbench_destroy(bench);
}

static void case_ends_as_stated(void **state) {
    const Case *given = *state;
    Buffer text = {0};
    buffer_append(&text, given->start);
    repeat(&text, given->piece, given->count);
    buffer_append(&text, given->middle);
    repeat(&text, given->closer, given->count);
    check_text(buffer_text(&text), given->code);
    buffer_release(&text);
}

/* Ten pigeons in nine holes: exhaustive, but every proof by splitting is exponential. */
static void write_pigeons(Buffer *text, const char *after_pattern, const char *end) {
    const size_t holes = 9;
    for (size_t pigeon = 0; pigeon <= holes; pigeon++) {
        buffer_append(text, pigeon ? " | {" : "{");
        for (size_t hole = 0; hole < holes; hole++) {
            buffer_format(text, "p%zu_%zu = false, ", pigeon, hole);
        }
        buffer_format(text, "...}%s", after_pattern);
        for (size_t pair = 0; pair < pigeon * holes; pair++) {
            buffer_format(text, " | {p%zu_%zu = true, p%zu_%zu = true, ...}%s", pigeon,
                          pair % holes, pair / holes, pair % holes, after_pattern);
        }
    }
    buffer_format(text, "%s val _ = f {last = ()", end);
    for (size_t place = 0; place < (holes + 1) * holes; place++) {
        buffer_format(text, ", p%zu_%zu = true", place / holes, place % holes);
    }
    buffer_append(text, "}");
}

static void a_match_that_explodes_is_given_up(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "val f = fn ");
    write_pigeons(&text, " => 0", "");
    check_text(buffer_text(&text), "match-too-complex");
    buffer_truncate(&text, 0);
    buffer_append(&text, "fun f r = let val (");
    write_pigeons(&text, "", ") = r in 0 end");
    Workbench *bench = workbench_check(buffer_text(&text), (AnalysisOptions){0});
    assert_non_null(find_diagnostic(bench->document, CODE_MATCH_TOO_COMPLEX));
    workbench_destroy(bench);
    buffer_release(&text);
}

static void a_message_about_a_huge_type_is_short(void **state) {
    (void)state;
    Buffer text = {0};
    buffer_append(&text, "val x0 = 0 ");
    repeat(&text, "val x$ = (x@, x@) ", 100);
    buffer_append(&text, "val y = size x100");
    Workbench *bench = workbench_check(buffer_text(&text), (AnalysisOptions){0});
    buffer_truncate(&text, 0);
    diagnostic_write_text(find_diagnostic(bench->document, CODE_TYPE_MISMATCH), &text);
    assert_in_range(text.length, 1, 10000);
    workbench_destroy(bench);
    buffer_release(&text);
}

/* Something wide, and then very many uses that each take work in proportion to its width. */
static void assert_uses_meet_a_limit(const char *start, const char *part, const char *use) {
    Buffer text = {0};
    buffer_append(&text, start);
    repeat(&text, part, 5000);
    buffer_append(&text, strchr(start, '{') ? "}" : "");
    repeat(&text, use, 20000);
    Workbench *bench = workbench_check(buffer_text(&text), (AnalysisOptions){0});
    assert_non_null(find_diagnostic(bench->document, CODE_LIMIT_EXCEEDED));
    workbench_destroy(bench);
    buffer_release(&text);
}

static void width_times_uses_is_limited(void **state) {
    (void)state;
    assert_uses_meet_a_limit("datatype t = C0", " | C$", " datatype t$ = datatype t");
    assert_uses_meet_a_limit("val r = {field0 = 0", ", field$ = $", " val _ = #feeld$ r");
}

int main(void) {
    struct CMUnitTest limits[COUNT_OF(CASES) + 3] = {
        cmocka_unit_test(width_times_uses_is_limited),
        cmocka_unit_test(a_match_that_explodes_is_given_up),
        cmocka_unit_test(a_message_about_a_huge_type_is_short),
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        limits[i + 3] =
            (struct CMUnitTest){CASES[i].name, case_ends_as_stated, NULL, NULL, (void *)&CASES[i]};
    }
    return RUN_SUITE(limits);
}
