#include "tests/project/harness.h"

#define USES_UTIL                                                                                  \
    "u.sml", "structure U = struct val m = IntRedBlackMap.singleton (1, Atom.atom \"\") end"

static void a_library_is_visible_where_it_is_listed(void **state) {
    (void)state;
    assert_clean("p.mlb", "$(SML_LIB)/smlnj-lib/Util/smlnj-lib.mlb u.sml", USES_UTIL);
    assert_clean("p.cm", "Group is $/basis.cm $/smlnj-lib.cm u.sml", USES_UTIL);
    assert_clean("p.cm", "Group is $SMLNJ-BASIS/basis.cm $SMLNJ-LIB/Util/smlnj-lib.cm u.sml",
                 USES_UTIL);
    assert_reports("a.sml:1 unbound-structure", "p.cm", "Group is g.cm a.sml", "g.cm",
                   "Group is $/smlnj-lib.cm", "a.sml", "structure A = Atom");
}

static void a_library_can_be_passed_on(void **state) {
    (void)state;
    assert_clean("p.cm", "Group is l.cm u.sml", "l.cm",
                 "Library library($/smlnj-lib.cm) is $/smlnj-lib.cm", USES_UTIL);
    assert_clean("p.cm", "Group is l.cm u.sml", "l.cm",
                 "Library structure Atom structure IntRedBlackMap is $/smlnj-lib.cm", USES_UTIL);
}

#define OWN_LIST "l.sml", "structure List = struct val own = 1 end", "u.sml", "val x = List.own"

static void only_the_whole_basis_hides_a_replacement(void **state) {
    (void)state;
    assert_clean("p.mlb", "l.sml $(SML_LIB)/basis/mlton.mlb $(SML_LIB)/basis/pervasive.mlb u.sml",
                 OWN_LIST);
    assert_reports("u.sml:1 unbound-value", "p.mlb", "l.sml $(SML_LIB)/basis/basis.mlb u.sml",
                   OWN_LIST);
}

static void real_sources_win_except_for_the_basis(void **state) {
    (void)state;
    assert_clean("p.cm", "Group is $/smlnj-lib.cm a.sml", "$smlnj-lib.cm", "/util",
                 "/util/smlnj-lib.cm", "Group is atom.sml", "/util/atom.sml",
                 "structure Atom = struct val real = 1 end", "a.sml",
                 "structure A = struct val x = Atom.real end");
    assert_clean("p.mlb",
                 "$(SML_LIB)/basis/basis.mlb $(SML_LIB)/smlnj-lib/Util/smlnj-lib.mlb u.sml",
                 "$SML_LIB", "/lib", "/lib/basis/basis.mlb", "_prim", USES_UTIL);
}

static void an_unknown_library_is_said_once(void **state) {
    (void)state;
    assert_reports("p.mlb:1 unknown-library", "p.mlb", "$(SML_LIB)/cml/cml.mlb c.sml", "c.sml",
                   "structure C = struct open CML val c = spawn end");
    assert_reports("p.cm:1 unknown-library", "p.cm", "Group is $cml/cml.cm c.sml", "c.sml",
                   "structure C = struct open CML val c = spawn end");
}

#define WITH_UTIL "p.mlb", "$(SML_LIB)/smlnj-lib/Util/smlnj-lib.mlb u.sml", "u.sml"

static void functors_keep_the_types_of_their_arguments(void **state) {
    (void)state;
    assert_clean(WITH_UTIL,
                 "structure K = struct type ord_key = string val compare = String.compare end\n"
                 "structure M = RedBlackMapFn (K) structure S = BinarySetFn (K)\n"
                 "val keys = S.fromList (M.listKeys (M.singleton (\"a\", 1)))\n"
                 "structure T = HashTableFn (type hash_key = string val hashVal = "
                 "HashString.hashString val sameKey : string * string -> bool = op =)\n"
                 "val () = T.insert (T.mkTable (8, LibBase.NotFound)) (\"a\", 1)\n"
                 "structure Q = ArrayQSortFn (CharArray)\n"
                 "val () = Q.sort Char.compare (CharArray.array (1, #\"a\"))\n"
                 "val text = let open FormatComb in format (int o text \"%\") 5 end");
    assert_reports("u.sml:1 type-mismatch", WITH_UTIL,
                   "val m : int IntListMap.map = IntBinaryMap.empty");
}

static void a_joined_parser_has_the_types_of_its_grammar(void **state) {
    (void)state;
    assert_clean(
        "p.mlb", "$(SML_LIB)/mlyacc-lib/mlyacc-lib.mlb j.sml", "j.sml",
        "functor Parse (structure Data : PARSER_DATA  structure Lex : LEXER\n"
        "  structure Engine : LR_PARSER  sharing Data.Token = Engine.Token\n"
        "  sharing type Lex.UserDeclarations.token = Data.Token.token\n"
        "  sharing type Lex.UserDeclarations.svalue = Data.svalue\n"
        "  sharing type Lex.UserDeclarations.pos = Data.pos) = struct\n"
        "  structure P = Join (structure Lex = Lex structure ParserData = Data structure LrParser "
        "= Engine)\n"
        "  fun run (read, argument : Data.arg) : Data.result =\n"
        "    #1 (P.parse (0, Engine.Stream.streamify (Lex.makeLexer read), ignore, argument))\n"
        "end");
}

#define USES_ADDITIONS "a.sml", "structure A = struct val x = List.mapi Fn.id [String.rev \"\"] end"

static void only_cm_members_see_what_smlnj_adds_to_the_basis(void **state) {
    (void)state;
    assert_clean("p.cm", "Group is $/basis.cm a.sml", USES_ADDITIONS);
    assert_false(is_accepted(FILES("p.mlb", "$(SML_LIB)/basis/basis.mlb a.sml", USES_ADDITIONS)));
    assert_clean(
        "p.cm", "Group is $/basis.cm a.sml", "a.sml",
        "structure A = struct val (v, _) = valOf (Word8VectorSlice.getVec (Word8VectorSlice.full "
        "(Byte.stringToBytes \"\"), 0)) val () = BinIO.output (BinIO.openOut \"\", v) end");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_library_is_visible_where_it_is_listed),
        cmocka_unit_test(a_library_can_be_passed_on),
        cmocka_unit_test(only_the_whole_basis_hides_a_replacement),
        cmocka_unit_test(real_sources_win_except_for_the_basis),
        cmocka_unit_test(an_unknown_library_is_said_once),
        cmocka_unit_test(functors_keep_the_types_of_their_arguments),
        cmocka_unit_test(a_joined_parser_has_the_types_of_its_grammar),
        cmocka_unit_test(only_cm_members_see_what_smlnj_adds_to_the_basis),
    };
    return RUN_SUITE(tests);
}
