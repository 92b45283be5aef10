#include "tests/project/harness.h"

#define GROUP "p.cm", "Group is $/basis.cm\nfirst.sml\nsecond.sml"

/* `first` checks only if `second`, which is listed after it, is placed before it. */
static void assert_depends(const char *first) {
    assert_clean(GROUP, "first.sml", first, "second.sml",
                 "structure S = struct datatype t = C | D of int exception E val x = 1 structure "
                 "Inner = struct end end signature G = sig type t end functor F () = struct end");
}

/* `second` needs `first`, so there would be a cycle if `first` seemed to need the structure S. */
static void assert_independent(const char *first) {
    assert_clean(
        "p.cm", "Group is $/basis.cm first.sml second.sml third.sml", "first.sml", first,
        "second.sml", "structure S = First", "third.sml",
        "structure Outer = struct structure S = struct type t = int val x = 1 end end signature "
        "HAS = sig structure S : sig type t val x : t end end functor Make () = Outer");
}

static void every_mention_is_a_dependency(void **state) {
    (void)state;
    static const char *const DECLARATIONS[] = {
        "val y = S.x",
        "val y = (1, [S.x])",
        "fun f (S.D _) = 1 | f _ = 2",
        "fun f (y as (_ : S.t)) = y",
        "fun f y : S.t = y",
        "val y = let val z = 1 in if true then z else S.x end",
        "val y = 1 handle S.E => 2",
        "fun f () = while false orelse true do raise S.E",
        "type u = {a : int -> S.t list}",
        "datatype u = U of v withtype v = S.t",
        "datatype u = datatype S.t",
        "abstype u = U with val y = S.x end",
        "exception X = S.E",
        "exception X of S.t",
        "open S.Inner",
        "local open S in end",
        "structure T = S.Inner",
        "structure T = F ()",
        "structure T = let structure U = S in U end",
        "structure T : G = struct type t = int end",
    };
    for (size_t i = 0; i < COUNT_OF(DECLARATIONS); i++) {
        Buffer text = {0};
        buffer_format(&text, "structure First = struct %s end", DECLARATIONS[i]);
        assert_depends(buffer_text(&text));
        buffer_release(&text);
    }
    assert_depends("signature X = sig include G end");
    assert_depends("signature X = sig structure T : sig val y : S.t end end");
    assert_depends("signature X = sig type u end where type u = S.t");
    assert_depends("signature X = sig structure T : sig end end where T = S.Inner");
    assert_depends("signature X = sig structure T : sig end = S.Inner end");
    assert_depends("functor X (P : G) = P");
}

static void scopes_end(void **state) {
    (void)state;
    assert_depends(
        "local structure S = struct val y = 1 end in val z = S.y end structure X = S.Inner");
    assert_depends("functor X (S : sig val y : int end) = struct val z = S.y end val z = S.x");
    assert_depends("structure O = struct structure S = struct val y = 1 end end val z = let open O "
                   "in S.y end + S.x");
    assert_depends("structure X = struct structure S = struct end and T = S.Inner end");
    assert_depends("structure O : sig end = struct structure S = struct end end structure X = "
                   "struct open O val y = S.x end");
}

static void bound_names_are_no_dependencies(void **state) {
    (void)state;
    assert_independent("structure First = struct structure S = Int val y = S.abs end");
    assert_independent("local structure S = Int in structure First = S end");
    assert_independent("functor F (S : sig end) = S structure First = Int");
    assert_independent("functor F (structure S : sig end) = S structure First = Int");
    assert_independent("signature G = sig include HAS val y : S.t end structure First = Int");
    assert_independent("structure First : HAS where type S.t = int = Outer");
    assert_independent("structure First = struct val y = \"S.x\" (* S.x *) end");
}

static void open_is_followed(void **state) {
    (void)state;
    assert_independent("structure First = struct open Outer val y = S.x end");
    assert_independent("structure First = struct val y = let open Outer in S.x end end");
    assert_independent("structure First = struct structure M = Make () open M val y = S.x end");
    assert_independent("functor F (P : HAS) = struct open P val y = S.x end structure First = Int");
    assert_clean(GROUP, "first.sml", "structure First = struct open OS val y = Path.file end",
                 "second.sml", "structure Path = First");
    assert_clean("p.cm", "Group is lib.cm first.sml second.sml", "lib.cm",
                 "Group is $/basis.cm l.sml", "l.sml", "structure L = struct structure S = Int end",
                 "first.sml", "structure First = struct open L val y = S.abs end", "second.sml",
                 "structure S = First");
}

static void a_source_may_extend_an_import(void **state) {
    (void)state;
    assert_clean(GROUP, "first.sml",
                 "structure First = struct val y = List.extra + List.length [] end", "second.sml",
                 "structure List = struct open List val extra = 1 end");
}

static void namespaces_are_apart(void **state) {
    (void)state;
    assert_clean(GROUP, "first.sml", "signature S = sig end functor S () = struct end",
                 "second.sml", "structure S : S = S ()");
}

#define CYCLE                                                                                      \
    GROUP, "first.sml", "structure A = struct val x = B.x end", "second.sml",                      \
        "structure B = struct val x = A.x end"

static void a_cycle_is_one_error_that_shows_its_links(void **state) {
    (void)state;
    assert_reports("p.cm:3 dependency-cycle", CYCLE);
    assert_says("p.cm:2 `first.sml` uses structure `B` of `second.sml`\np.cm:3 `second.sml` uses "
                "structure `A` of `first.sml`",
                CYCLE);
}

static void a_missing_structure_makes_no_cycle(void **state) {
    (void)state;
    assert_reports("p.cm:1 missing-file", "p.cm", "Group is first.sml second.sml absent.sml",
                   "first.sml", "structure A = struct open Absent val x = B.x end", "second.sml",
                   "structure B = A");
}

static void two_sources_may_not_define_one_name(void **state) {
    (void)state;
    assert_reports("p.cm:3 duplicate-name", GROUP, "first.sml",
                   "structure A = Int structure B = Int", "second.sml",
                   "structure A = Int structure B = Int");
    assert_clean(GROUP, "first.sml", "structure A = Int structure A = A", "second.sml",
                 "local structure A = Int in end");
}

static void a_syntax_error_stays_in_its_source(void **state) {
    (void)state;
    assert_reports("second.sml:1 missing-end", GROUP, "first.sml", "structure First = B",
                   "second.sml", "structure A = struct structure B = Int");
}

#define PAIR(first, second) FILES(GROUP, "first.sml", first, "second.sml", second)

static void the_order_follows_edits(void **state) {
    (void)state;
    const char *const *apart =
        PAIR("structure A = struct val x = Int.abs end", "structure B = Int");
    assert_true(is_accepted_after_edit(
        apart, PAIR("structure A = struct val x = B.abs end", "structure B = Int")));
    assert_true(is_accepted_after_edit(PAIR("structure A = B", "structure B = Int"),
                                       PAIR("structure A = Int", "structure B = A")));
    assert_false(is_accepted_after_edit(apart, PAIR("structure A = B", "structure B = A")));
    assert_true(is_accepted_after_edit(PAIR("structure A = B", "structure B = A"), apart));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mention_is_a_dependency),
        cmocka_unit_test(scopes_end),
        cmocka_unit_test(bound_names_are_no_dependencies),
        cmocka_unit_test(open_is_followed),
        cmocka_unit_test(a_source_may_extend_an_import),
        cmocka_unit_test(namespaces_are_apart),
        cmocka_unit_test(a_cycle_is_one_error_that_shows_its_links),
        cmocka_unit_test(a_missing_structure_makes_no_cycle),
        cmocka_unit_test(two_sources_may_not_define_one_name),
        cmocka_unit_test(a_syntax_error_stays_in_its_source),
        cmocka_unit_test(the_order_follows_edits),
    };
    return RUN_SUITE(tests);
}
