/* After each of thousands of random edits, an incremental analysis says just what a fresh one does.
 * PRENEX_EDIT_ROUNDS asks for a longer search, and PRENEX_EDIT_FILE for one on that file. */
#include "tests/support/process.h"
#include "tests/typing/harness.h"
#include "typing/analysis/checking.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { EDITS_PER_ROUND = 60, MOST_UNDONE = 3, HOVER_SAMPLES = 40 };

static uint32_t random_below(uint64_t *seed, size_t bound) {
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)((*seed >> 33) % bound);
}

/* Editing */

static const char *const SNIPPETS[] = {
    " ",
    "\n",
    "1",
    "1.0",
    "\"s\"",
    "x",
    "(",
    ")",
    "(*",
    "*)",
    "\"",
    ";",
    " end ",
    " let ",
    " in ",
    " struct ",
    " | ",
    " = ",
    " and ",
    " : int ",
    " :> ",
    "[]",
    " local ",
    ".",
    "'a",
    " + 1",
    "_",
    "\ninfix 7 x add\n",
    "\nnonfix +\n",
    "\nval cell = ref []\n",
    "\nval _ = cell := [1]\n",
    "\nval _ = cell := [A]\n",
    "\ndatatype t = A | x\n",
    "\ntype t = real\n",
    "\nopen List\n",
    "\nfun double x = x + x\n",
    "\nval _ = double 2.0\n",
    "\nfun get r = #a r\n",
    "\nval _ = get {a = 1, b = 2}\n",
    "\nval x = 1\n",
    "\nval _ = x : IntInf.int\n",
    "\nopen Missing\n",
};

/* These keep the syntax of most bindings sound, so that one item alone is parsed again. */
static const char *const PREFIXES[] = {
    " ",
    " if true then raise Div else",
    " if 1 then raise Div else",
    " case log of _ =>",
    " fn _ =>",
    " case origin of _ =>",
    " case limit of 0 =>",
    " case ref [] of _ =>",
    " case Missing of _ =>",
    " ref",
};

static size_t word_start(const char *text, size_t at) {
    while (at &&
           strchr("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", text[at - 1])) {
        at--;
    }
    return at;
}

static size_t line_start(const char *text, size_t at) {
    while (at && text[at - 1] != '\n') {
        at--;
    }
    return at;
}

static char *replace_part(const char *text, size_t start, size_t removed, const char *inserted,
                          size_t length) {
    Buffer result = {0};
    buffer_format(&result, "%.*s%.*s%s", (int)start, text, (int)length, inserted,
                  text + start + removed);
    return buffer_take(&result);
}

static char *edit_randomly(const char *text, uint64_t *seed) {
    static const char BREAKS[] = " \n(),.";
    size_t at = random_below(seed, strlen(text) + 1);
    size_t line = line_start(text, at);
    size_t word = word_start(text, at);
    size_t other = random_below(seed, strlen(text) + 1);
    const char *snippet = SNIPPETS[random_below(seed, COUNT_OF(SNIPPETS))];
    const char *body = strstr(text + at, " = ");
    switch (random_below(seed, body ? 10 : 7)) {
    case 7:
    case 8:
    case 9:
        snippet = PREFIXES[random_below(seed, COUNT_OF(PREFIXES))];
        return replace_part(text, (size_t)(body - text) + 2, 0, snippet, strlen(snippet));
    case 0:
        return replace_part(text, at, strnlen(text + at, 1 + random_below(seed, 8)), "", 0);
    case 1:
        return replace_part(text, line, strcspn(text + line, "\n"), "", 0);
    case 2:
        other = line_start(text, other);
        return replace_part(text, line, 0, text + other, strcspn(text + other, "\n") + 1);
    case 3:
        other = word_start(text, other);
        return replace_part(text, word, strcspn(text + word, BREAKS), text + other,
                            strcspn(text + other, BREAKS));
    case 4:
        return replace_part(text, word, 0, " ", 1);
    default:
        return replace_part(text, snippet[0] == '\n' ? line : word, 0, snippet, strlen(snippet));
    }
}

/* Comparing */

static void write_location(Buffer *out, Location location) {
    if (location.anchor) {
        buffer_format(out, " %s:%u-%u ", location_source(location)->path,
                      location_span(location).start, location_span(location).end);
    }
}

static void write_diagnostics(Buffer *out, const Document *document) {
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        const Diagnostic *diagnostic = document_diagnostic(document, i);
        write_location(out, diagnostic->location);
        diagnostic_write_text(diagnostic, out);
        for (const Related *related = diagnostic->related; related; related = related->next) {
            write_location(out, related->location);
            buffer_append(out, related->message);
        }
        buffer_append_byte(out, '\n');
    }
}

static void write_items(Buffer *out, const Item *item) {
    for (const Item *child = item->children; child; child = child->older_sibling) {
        write_location(out, (Location){&child->anchor, {0, child->length}});
        buffer_format(out, "%u %u %d %d %d %d {", child->reach, child->declaration->span.end,
                      (int)child->declaration->kind, child->declaration->is_broken,
                      child->ends_phrase, child->next != NULL);
        write_items(out, child);
        buffer_append(out, "}\n");
    }
}

/* Every expression, pattern and name of the tree has a fact, so this covers its shape too. */
static void write_facts(Buffer *out, const Checker *checker) {
    for (size_t i = 0; i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (size_t j = 0; j < item->fact_count; j++) {
            const Fact *fact = &item->facts[j];
            write_location(out, (Location){&item->item->anchor, fact->span});
            write_location(out, fact->binding ? binding_location(fact->binding) : (Location){0});
            TypePrinter printer = checker_printer(checker);
            if (fact->type) {
                type_printer_write(&printer, out, fact->type);
            }
            type_printer_release(&printer);
            buffer_append_byte(out, '\n');
        }
    }
}

static void write_hovers(Buffer *out, const Document *document, const Source *source,
                         uint64_t seed) {
    for (size_t i = 0; i < HOVER_SAMPLES; i++) {
        Hover hover;
        if (document_hover(document, source, random_below(&seed, source->length + 1), &hover)) {
            buffer_format(out, "%u-%u %s %s %s\n", hover.span.start, hover.span.end, hover.code,
                          hover.general ? hover.general : "",
                          hover.documentation ? hover.documentation : "");
            hover_release(&hover);
        }
    }
}

static char *describe(const Document *document, uint64_t seed) {
    Buffer out = {0};
    write_diagnostics(&out, document);
    document_write_types(document, &out);
    for (size_t i = 0; i < document->sml->parsed.count; i++) {
        write_items(&out, document->sml->parsed.items[i]->program.root);
        write_hovers(&out, document, &document->sml->parsed.items[i]->file->source, seed);
    }
    write_facts(&out, &document->sml->checking->checker);
    return buffer_take(&out);
}

static void assert_as_if_fresh(const Workbench *bench, const char *before, const char *after,
                               uint64_t seed) {
    Document *fresh = document_fork(bench->document);
    assert_true(document_refresh_fork(fresh, NULL));
    char *expected = describe(fresh, seed);
    char *found = describe(bench->document, seed);
    size_t same = 0;
    while (expected[same] && expected[same] == found[same]) {
        same++;
    }
    if (expected[same] != found[same]) {
        same = line_start(expected, same);
        printf("Before:\n%s\nAfter:\n%s\n", before, after);
        fail_msg("fresh:\n%.300s\nincremental:\n%.300s", expected + same, found + same);
    }
    free(expected);
    free(found);
    document_destroy(fresh);
}

/* Mistakes are taken back before long, so that most of the program stays meaningful. */
static void edit_at_random(Workbench *bench, const char *path, const char *original,
                           uint64_t seed) {
    char *history[MOST_UNDONE + 1] = {memory_copy_text(original, strlen(original))};
    size_t depth = 0;
    for (size_t i = 0; i < EDITS_PER_ROUND; i++) {
        const char *before = history[depth];
        bool undoes = depth == MOST_UNDONE || (depth && random_below(&seed, 2));
        if (undoes) {
            depth = random_below(&seed, depth);
        } else {
            free(history[++depth]);
            history[depth] = edit_randomly(before, &seed);
        }
        workbench_write(bench, path, history[depth]);
        workbench_refresh(bench, (AnalysisOptions){.for_queries = true, .for_editing = true});
        assert_as_if_fresh(bench, before, history[depth], seed);
    }
    workbench_write(bench, path, original);
    for (size_t i = 0; i <= MOST_UNDONE; i++) {
        free(history[i]);
    }
}

static size_t round_count(void) {
    const char *asked = getenv("PRENEX_EDIT_ROUNDS");
    return asked ? strtoul(asked, NULL, 10) : 1;
}

static void edit_file(char *text, size_t rounds) {
    Workbench *bench = workbench_create("test.sml");
    for (size_t round = 0; round < rounds; round++) {
        edit_at_random(bench, "test.sml", text, strlen(text) + round);
    }
    workbench_destroy(bench);
    free(text);
}

static void fixtures_under_edits(void **state) {
    (void)state;
    char **paths = list_repository_files("tests/fixtures/*/*.sml");
    for (char **path = paths; *path; path++) {
        edit_file(read_repository_file(*path), round_count());
        free(*path);
    }
    free(paths);
}

static void modules_under_edits(void **state) {
    (void)state;
    const char *path = getenv("PRENEX_EDIT_FILE");
    int descriptor = path ? open(path, O_RDONLY) : -1;
    edit_file(descriptor >= 0 ? process_read_all(descriptor)
                              : read_repository_file("tests/fixtures/modules/interpreter.sml"),
              20 * round_count());
    if (descriptor >= 0) {
        close(descriptor);
    }
}

static const char *const FILES[][2] = {
    {"p.mlb",
     "local\n$(SML_LIB)/basis/basis.mlb\nlib.mlb\nin\nc.sml\nstructure D = C\nend\nlib.mlb\n"},
    {"lib.mlb", "a.sml\nlocal\nb.sml\nin\nstructure B\nfunctor F\nend\n"},
    {"p.cm", "Library\nstructure C\nis\n$/basis.cm\nc.sml\nb.sml\na.sml\n"},
    {"p.sml",
     "use \"a.sml\";\nval x = A.add (1, 2);\nuse \"b.sml\";\nuse \"c.sml\";\nval y = C.last\n"},
    {"a.sml", "structure A = struct\ndatatype t = A | B of int\nfun add (a, b) = a + b\n"
              "val cell = ref []\nend\ninfix 6 plus\n"},
    {"b.sml",
     "structure B :> sig type u val make : int -> u val open_ : u -> A.t end = struct\n"
     "type u = A.t\nfun make n = A.B (A.add (n, 1))\nfun open_ x = x\nend\n"
     "functor F (X : sig val x : int end) = struct\ndatatype v = V of int\nval v = V X.x\nend\n"},
    {"c.sml", "structure C = struct\nstructure G = F (val x = 1)\nval _ = A.cell := [1]\n"
              "val last = (B.open_ (B.make 2), G.v)\nend\n"},
};

static void projects_under_edits(void **state) {
    (void)state;
    static const char *const ROOTS[] = {"p.mlb", "p.cm", "p.sml"};
    for (size_t i = 0; i < COUNT_OF(ROOTS); i++) {
        Workbench *bench = workbench_create(ROOTS[i]);
        for (size_t j = 0; j < COUNT_OF(FILES); j++) {
            workbench_write(bench, FILES[j][0], FILES[j][1]);
        }
        for (size_t j = 0; j < COUNT_OF(FILES) * round_count(); j++) {
            edit_at_random(bench, FILES[j % COUNT_OF(FILES)][0], FILES[j % COUNT_OF(FILES)][1],
                           100 * j + i);
        }
        workbench_destroy(bench);
    }
}

int main(void) {
    const struct CMUnitTest edits[] = {
        cmocka_unit_test(fixtures_under_edits),
        cmocka_unit_test(modules_under_edits),
        cmocka_unit_test(projects_under_edits),
    };
    return RUN_SUITE(edits);
}
