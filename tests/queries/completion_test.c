#include "tests/queries/sample.h"
#include "typing/analysis/completion/completion.h"

#include <string.h>

/* A line for each completion, "name: detail -- documentation", after a newline. */
static char *listing(const char *text) {
    Sample sample;
    sample_open(&sample, text);
    char *verdict = sample_verdict(&sample);
    Completions completions =
        document_complete(sample.document, sample.source, sample.offset, true);
    Buffer out = {0};
    buffer_append(&out, "\n");
    for (size_t i = 0; i < completions.list.count; i++) {
        Completion item = completions.list.items[i];
        char *found = item.source ? document_find_documentation(sample.document, item.source,
                                                                item.offset, item.name)
                                  : NULL;
        const char *documentation = found ? found : item.documentation;
        buffer_format(&out, "%s: %s%s%s\n", item.name, item.detail ? item.detail : "",
                      documentation ? " -- " : "", documentation ? documentation : "");
        free(found);
    }
    sample_assert_intact(&sample);
    char *later = sample_verdict(&sample);
    assert_string_equal(verdict, later);
    free(verdict);
    free(later);
    completions_release(&completions);
    sample_close(&sample);
    return buffer_take(&out);
}

static void lists(const char *text, const char *expected) {
    char *list = listing(text);
    assert_string_equal(list + 1, expected);
    free(list);
}

static void offers(const char *text, const char *present, const char *absent) {
    char *list = listing(text);
    assert_contains(list, present);
    assert_null(strstr(list, absent));
    free(list);
}

static void lists_what_is_in_scope_innermost_first(void **state) {
    (void)state;
    lists("val zzOuter = 1 fun f zzParameter = let val zzLocal = \"\" in zz^^; zzParameter + size "
          "zzLocal end\n"
          "val zzLater = 2",
          "zzLocal: string\nzzParameter: int\nzzOuter: int\n");
    lists("val zz = 1 val zz = true val y = zz^^", "zz: bool\n");
    lists("local val zzHidden = 1 in val zzShown = 2 end val y = zz^^", "zzShown: int\n");
    lists("structure A = struct val zz = 1 end open A val y = zz^^top", "zz: int\n");
    lists("(** The answer. *)\nval zebraZoo = 42 val y = zz^^", "zebraZoo: int -- The answer.\n");
    lists("--- p.cm\nGroup is $/basis.cm b.sml a.sml\n--- a.sml\nstructure Zza = struct end\n"
          "--- b.sml\nstructure B = struct val y = Zz^^ end\n",
          "Zza: structure Zza\n");
    offers("val y = ^^", "\nmap: ('a -> 'b) -> 'a list -> 'b list -- ", "\nint:");
    offers("val y = Lis^^", "\nList: structure List : LIST", "\nLIST:");
    offers("val map = 1 val y = map^^", "\nmap: int\n", "\nmap: (");
}

static void knows_what_kind_of_name_is_wanted(void **state) {
    (void)state;
    lists("type zzt = int val zzv = 1 val x : zz^^", "zzt: type zzt = int\n");
    lists("datatype t = Zza | Zzb of int val zzv = 1 fun f x = case x of Zz^^",
          "Zzb: int -> t\nZza: t\n");
    lists("datatype t = Zza of int datatype u = Zzb of int fun f (x : t) = case x of Zz^^ n => n",
          "Zza: int -> t\n");
    lists("signature ZZ = sig end structure Zz = struct end structure A : ZZ^^ = Zz",
          "ZZ: signature ZZ\n");
    lists("functor Zzf () = struct end structure Zzs = struct end structure A = Zz^^",
          "Zzs: structure Zzs\nZzf: functor Zzf\n");
    offers("val x = let val y = 1 in y en^^", "\nend: \n", "\nelse:");
}

static void lists_the_members_of_a_structure(void **state) {
    (void)state;
    lists("structure A = struct val x = 1 type t = int structure B = struct end end val y = A.^^",
          "x: int\nB: structure B\n");
    lists("structure A = struct val x = 1 type t = int end val y : A.^^ = 1", "t: type t = int\n");
    lists(
        "structure A :> sig val x : int end = struct\n(** Kept. *)\nval x = 1\nval hidden = 2 end\n"
        "val y = (A.^^)",
        "x: int -- Kept.\n");
    offers("val y = OS.Path.jo^^", "\njoinDirFile: {dir : string, file : string} -> string",
           "\nmap:");
    lists("val y = Missing.^^", "");
    lists("--- p.mlb\na.sml b.sml\n--- a.sml\nstructure A = struct val x = 1 end\n"
          "--- b.sml\nval y = A.^^\n",
          "x: int\n");
    lists(
        "--- p.cm\nGroup is $/basis.cm b.sml a.sml\n--- a.sml\nstructure A = struct val x = 1 end\n"
        "--- b.sml\nstructure B = struct val y = A.^^ end\n",
        "x: int\n");
}

static void lists_the_fields_of_a_record(void **state) {
    (void)state;
    lists("val r = {name = \"\", age = 1} val s = {size = 1} val y = #^^ r",
          "age: int\nname: string\n");
    lists("val r = {name = \"\", age = 1} val y = #n^^ r", "name: string\n");
    lists("val p = (1, true) val y = #^^ p", "1: int\n2: bool\n");
    lists("val r = {name = \"\", age = 1} val y = #^^", "age: int\nname: string\n");
    lists("fun f {name : string, age : int} = 1 val y = f {age = 1, ^^}", "name: string\n");
    lists("fun f {name : string, age : int} = 1 val y = f {n^^ = \"\"}", "name: string\n");
    lists("datatype t = T of {left : t, right : t} fun f (T {left, ^^}) = 1", "right: t\n");
    offers("val zz = 1 val y = (1, zz^^)", "\nzz: int\n", "\n1:");
}

static void works_in_unfinished_code(void **state) {
    (void)state;
    lists("structure A = struct\n  fun f zzx = if zz^^\n  val y = 1\nend", "zzx: 'a\n");
    offers("fun f x =\n  let val zzy = 1\n  in (zz^^\nfun g y = y", "\nzzy: int\n", "\ng:");
}

static void is_silent_in_comments_and_constants(void **state) {
    (void)state;
    lists("val x = 1 (* ma^^ *)", "");
    lists("val x = 1 (* (* *) ^^ *)", "");
    lists("val x = 1 (* ma^^", "");
    lists("val x = \"a ma^^\"", "");
    lists("val x = \"List.^^", "");
    lists("val x = 12^^", "");
    lists("val zz = 1 val x = (* *) zz^^", "zz: int\n");
}

static void says_when_the_list_is_cut_short(void **state) {
    (void)state;
    Buffer text = {0};
    for (int i = 0; i < 600; i++) {
        buffer_format(&text, "val zz%d = 0\n", i);
    }
    buffer_append(&text, "val y = [|zz|]^^");
    Sample sample;
    sample_open(&sample, buffer_text(&text));
    Completions completions =
        document_complete(sample.document, sample.source, sample.offset, true);
    assert_true(completions.is_partial);
    assert_string_equal(completions.list.items[0].name, "zz599");
    sample_assert_places(&sample, &(Place){sample.source, completions.span}, 1);
    assert_true(document_effort(sample.document).checked <= 2);
    completions_release(&completions);
    sample_close(&sample);
    buffer_release(&text);
}

static void lists_a_sibling_structure_before_a_functor_of_its_name(void **state) {
    (void)state;
    for (int order = 0; order < 2; order++) {
        Buffer text = {0};
        buffer_format(&text,
                      "--- p.cm\nGroup is $/basis.cm c.sml %s\n--- c.sml\nstructure C = Zz^^\n"
                      "--- a.sml\nfunctor Zza () = struct end\n"
                      "--- b.sml\nstructure Zza = struct end\n",
                      order ? "a.sml b.sml" : "b.sml a.sml");
        lists(buffer_text(&text), "Zza: structure Zza\nZza: functor Zza\n");
        buffer_release(&text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_what_is_in_scope_innermost_first),
        cmocka_unit_test(knows_what_kind_of_name_is_wanted),
        cmocka_unit_test(lists_the_members_of_a_structure),
        cmocka_unit_test(lists_the_fields_of_a_record),
        cmocka_unit_test(works_in_unfinished_code),
        cmocka_unit_test(is_silent_in_comments_and_constants),
        cmocka_unit_test(says_when_the_list_is_cut_short),
        cmocka_unit_test(lists_a_sibling_structure_before_a_functor_of_its_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
