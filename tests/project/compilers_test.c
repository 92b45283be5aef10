/* What each compiler's profile adds and allows. */
#include "tests/project/harness.h"
#include "tests/support/files.h"

#include <stdlib.h>

#define LONE(text) "a.sml", text
#define IN_CM(text)                                                                                \
    "p.cm", "Group is $/basis.cm a.sml", "a.sml", "structure A = struct " text " end"
#define IN_MLB(text) "p.mlb", "$(SML_LIB)/basis/basis.mlb a.sml", "a.sml", text
#define BY(compiler) "--compiler", compiler

static void a_lone_file_sees_every_prompt(void **state) {
    (void)state;
    assert_clean(LONE("val () = Control.Print.printDepth := 100\n"
                      "val m = IntRedBlackMap.singleton (1, List.mapi #1 [true])\n"
                      "val s : string = PolyML.makestring (Universal.tag () : int Universal.tag)\n"
                      "val i : Int7.int = 3"));
}

static void a_named_compiler_gives_only_its_own_names(void **state) {
    (void)state;
    assert_clean(LONE("val s = PolyML.makestring 1"), BY("polyml"));
    assert_rejects("a.sml:1 unbound-structure", LONE("val s = PolyML.makestring 1"), BY("smlnj"));
    assert_clean(LONE("val r = Control.Print.printDepth"), BY("smlnj"));
    assert_rejects("a.sml:1 unbound-structure", LONE("val r = Control.Print.printDepth"),
                   BY("mlton"));
    assert_rejects("a.sml:1 unbound-value", LONE("val f = List.mapi"), BY("standard"));
    assert_rejects("a.sml:1 unbound-structure", IN_CM("val r = Control.Print.printDepth"));
    assert_clean(IN_MLB("val s = PolyML.makestring 1"), BY("polyml"));
}

static void additions_never_hide_the_names_of_a_program(void **state) {
    (void)state;
    assert_clean(LONE("val mapi = 1 open List val two = mapi + 1"));
    assert_clean(LONE("open List val pairs = mapi (fn pair => pair) [true]"));
    assert_clean(LONE("structure Control = struct val x = 1 end val y = Control.x"));
    assert_rejects("a.sml:2 unbound-structure",
                   LONE("structure Control = struct end\nval r = Control.Print.printDepth"));
}

static void an_unknown_member_of_a_compilers_structure_is_one_warning(void **state) {
    (void)state;
    assert_warns("a.sml:1 unknown-member",
                 LONE("val a = PolyML.novelty 1\nval b = PolyML.novelty true"));
    assert_warns("a.sml:1 unknown-member", IN_MLB("val a = MLton.Novelty.make ()"));
    assert_warns("a.sml:1 unknown-member", IN_CM("val a = SMLofNJ.Internals.novelty ()"));
    assert_rejects("a.sml:1 unbound-value", LONE("val a = List.novelty"));
    assert_rejects("a.sml:1 unbound-value", LONE("val a = MLton.novelty"), BY("standard"));
}

#define SCRIPT LONE("#!/usr/bin/env poly --script\nval x = 1")

static void a_script_line_is_for_smlnj_and_polyml(void **state) {
    (void)state;
    assert_clean(SCRIPT);
    assert_clean(SCRIPT, BY("smlnj"));
    assert_clean(SCRIPT, BY("polyml"));
    assert_rejects("a.sml:1 non-standard", SCRIPT, BY("mlton"));
    assert_rejects("a.sml:1 non-standard", SCRIPT, BY("standard"));
}

#define STACK "datatype 'a stack = nil | :: of 'a * 'a stack"
#define STATUS "val code : int = OS.Process.failure"
#define CHARACTERS "val n = Vector.length \"abc\""

static void a_liberty_belongs_to_its_compiler(void **state) {
    (void)state;
    assert_clean(IN_CM(STACK));
    assert_clean(LONE(STACK), BY("smlnj"));
    assert_false(is_accepted(FILES(LONE(STACK))));
    assert_false(is_accepted(FILES(IN_MLB(STACK))));
    assert_clean(IN_CM(STATUS));
    assert_warns("a.sml:1 non-standard", LONE(STATUS));
    assert_rejects("a.sml:1 type-mismatch", IN_MLB(STATUS));
    assert_rejects("a.sml:1 type-mismatch", IN_CM(STATUS), BY("standard"));
    assert_clean(IN_MLB(CHARACTERS));
    assert_rejects("a.sml:1 type-mismatch", IN_CM(CHARACTERS));
    assert_rejects("a.sml:1 type-mismatch", IN_MLB("val v : int vector = \"abc\""));
}

#define RESOLVED_BY_SIGNATURE                                                                      \
    LONE("structure S : sig val f : {a : real, b : int} -> real end =\n"                           \
         "struct fun f r = #a r + #a r end")

static void polyml_lets_a_signature_resolve_a_record(void **state) {
    (void)state;
    assert_clean(RESOLVED_BY_SIGNATURE, BY("polyml"));
    assert_false(is_accepted(FILES(RESOLVED_BY_SIGNATURE)));
}

#define HIGHER                                                                                     \
    "signature S = sig val n : int end\nfunctor F (A : S) (B : S) = A\n"                           \
    "structure X = F (val n = 1) (val n = 2)\n"

static void what_smlnj_alone_can_read_is_one_warning(void **state) {
    (void)state;
    assert_warns("a.sml:2 not-supported", LONE(HIGHER));
    assert_rejects("a.sml:2 not-supported, a.sml:4 type-mismatch",
                   LONE(HIGHER "val y : int = true"));
    assert_false(is_accepted(FILES(LONE(HIGHER), BY("mlton"))));
    assert_warns("a.sml:2 not-supported",
                 LONE("Control.quotation := true;\nval q = `a ^(1) b`\nval r = `c`"));
    assert_clean(LONE("fun ` x = x val one = ` 1"));
}

#define AS_INT32 "val a : Int32.int = size \"\"\n"
#define AS_INT64 "val b : Int64.int = size \"\"\n"

static void one_default_type_holds_for_a_program(void **state) {
    (void)state;
    assert_clean(IN_MLB(AS_INT32 "val w : Word32.word = Word.fromInt a"));
    assert_warns("a.sml:1 non-standard", IN_MLB(AS_INT64 AS_INT64));
    assert_false(is_accepted(FILES(IN_MLB(AS_INT32 AS_INT64))));
    assert_rejects("a.sml:1 type-mismatch", IN_MLB("val c : Int16.int = size \"\""));
    assert_rejects("a.sml:1 type-mismatch", IN_CM(AS_INT32));
    assert_clean(IN_CM("val d : Int31.int = size \"\""));
    assert_clean(LONE("val e : IntInf.int = size \"\""), BY("polyml"));
    assert_clean(LONE("val f : FixedInt.int = size \"\""), BY("polyml"));
    assert_warns("a.sml:1 non-standard", LONE("val f : FixedInt.int = size \"\""));
}

static void a_given_default_type_is_the_only_one(void **state) {
    (void)state;
    assert_clean(IN_MLB(AS_INT64), "--default-type", "int64");
    assert_rejects("a.sml:1 type-mismatch", IN_MLB(AS_INT32), "--default-type", "int64");
    assert_clean(IN_MLB("val big = 1099511627776"));
    assert_false(is_accepted(FILES(IN_MLB("val big = 1099511627776"), "--default-type", "int32")));
    assert_clean(IN_MLB("val big : Int64.int = 1099511627776"), "--default-type", "int32");
    assert_clean(IN_MLB("val huge = 99999999999999999999999"), "--default-type", "intinf");
}

static void the_default_types_follow_edits(void **state) {
    (void)state;
    assert_true(is_accepted_after_edit(FILES(IN_MLB(AS_INT32)), FILES(IN_MLB(AS_INT64))));
    assert_true(is_accepted_after_edit(FILES(IN_MLB(AS_INT64)), FILES(IN_MLB(AS_INT32))));
    assert_false(is_accepted_after_edit(FILES(IN_MLB(AS_INT64)), FILES(IN_MLB(AS_INT64 AS_INT32))));
}

/* `libraries` is the text of an ML Basis file before the client, or NULL for a lone file. */
static void assert_client_checks(const char *path, const char *libraries, const char *compiler) {
    char *text = read_repository_file(path);
    if (libraries) {
        assert_clean("p.mlb", "$(SML_LIB)/basis/basis.mlb libraries.mlb a.sml", "libraries.mlb",
                     libraries, "a.sml", text, BY(compiler));
    } else {
        assert_clean(LONE(text), BY(compiler));
    }
    assert_false(is_accepted(FILES(LONE(text), BY("standard"))));
    free(text);
}

#define CLIENT(name) "tests/project/clients/" name ".sml"
#define SMLNJ_LIB(path) "$(SML_LIB)/smlnj-lib/" path " "

static void each_interface_serves_a_client(void **state) {
    (void)state;
    assert_client_checks(CLIENT("polyml"), NULL, "polyml");
    assert_client_checks(CLIENT("smlnj-prompt"), NULL, "smlnj");
    assert_client_checks(CLIENT("mlton-basis"), "", "mlton");
    assert_client_checks(CLIENT("mlton-c-types"), "$(SML_LIB)/basis/c-types.mlb", "mlton");
    assert_client_checks(CLIENT("json"), SMLNJ_LIB("JSON/json-lib.mlb"), "smlnj");
    assert_client_checks(CLIENT("regexp"), SMLNJ_LIB("RegExp/regexp-lib.mlb"), "mlton");
    assert_client_checks(CLIENT("pp"), SMLNJ_LIB("Util/smlnj-lib.mlb") SMLNJ_LIB("PP/pp-lib.mlb"),
                         "mlton");
}

static void a_default_type_that_is_given_needs_no_warning(void **state) {
    (void)state;
    assert_warns("a.sml:1 non-standard", "a.sml", "val n : Int32.int = size \"\"");
    assert_clean("a.sml", "val n : Int32.int = size \"\"", "--default-type", "int32");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lone_file_sees_every_prompt),
        cmocka_unit_test(a_named_compiler_gives_only_its_own_names),
        cmocka_unit_test(additions_never_hide_the_names_of_a_program),
        cmocka_unit_test(an_unknown_member_of_a_compilers_structure_is_one_warning),
        cmocka_unit_test(a_script_line_is_for_smlnj_and_polyml),
        cmocka_unit_test(a_liberty_belongs_to_its_compiler),
        cmocka_unit_test(polyml_lets_a_signature_resolve_a_record),
        cmocka_unit_test(what_smlnj_alone_can_read_is_one_warning),
        cmocka_unit_test(one_default_type_holds_for_a_program),
        cmocka_unit_test(a_given_default_type_is_the_only_one),
        cmocka_unit_test(the_default_types_follow_edits),
        cmocka_unit_test(each_interface_serves_a_client),
        cmocka_unit_test(a_default_type_that_is_given_needs_no_warning),
    };
    return RUN_SUITE(tests);
}
