/* After each of thousands of random edits, an incremental analysis says just what a fresh one does.
 * PRENEX_EDIT_SEED asks for other edits, PRENEX_EDIT_ROUNDS for more, and PRENEX_EDIT_FILE for a
 * search on that file. */
#include "tests/support/process.h"
#include "tests/typing/freshness.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { EDITS_PER_ROUND = 60, MOST_UNDONE = 3 };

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
        assert_as_if_fresh(bench, before, history[depth], seed);
    }
    workbench_write(bench, path, original);
    for (size_t i = 0; i <= MOST_UNDONE; i++) {
        free(history[i]);
    }
}

static size_t number_from(const char *variable, size_t usual) {
    const char *asked = getenv(variable);
    return asked ? strtoul(asked, NULL, 10) : usual;
}

static size_t round_count(void) {
    return number_from("PRENEX_EDIT_ROUNDS", 1);
}

static uint64_t seed_for(size_t round) {
    return (uint64_t)number_from("PRENEX_EDIT_SEED", 0) << 32 | round;
}

static void edit_file(char *text, size_t rounds) {
    Workbench *bench = workbench_create("test.sml");
    for (size_t round = 0; round < rounds; round++) {
        edit_at_random(bench, "test.sml", text, seed_for(strlen(text) + round));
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
              "fun check ({n} : {n : int}) = n\nval cell = ref []\nend\ninfix 6 plus\n"},
    {"b.sml",
     "structure B :> sig type u val make : int -> u val open_ : u -> A.t end = struct\n"
     "type u = A.t\nfun make n = A.B (A.add (n, 1))\nfun open_ x = x\nend\n"
     "functor F (X : sig val x : int end) = struct\ndatatype v = V of int\nval v = V X.x\nend\n"},
    {"c.sml", "structure C = struct\nfun get r = A.check r + #n r\n"
              "fun other r = get r + #n r\n"
              "structure G = F (val x = 1)\nval _ = A.cell := [1]\n"
              "val last = (B.open_ (B.make 2), G.v)\nend\n"},
};

static const char *const ROOTS[] = {"p.mlb", "p.cm", "p.sml"};

static Workbench *create_project(const char *root) {
    Workbench *bench = workbench_create(root);
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        workbench_write(bench, FILES[i][0], FILES[i][1]);
    }
    return bench;
}

static void projects_under_edits(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(ROOTS); i++) {
        Workbench *bench = create_project(ROOTS[i]);
        for (size_t j = 0; j < COUNT_OF(FILES) * round_count(); j++) {
            edit_at_random(bench, FILES[j % COUNT_OF(FILES)][0], FILES[j % COUNT_OF(FILES)][1],
                           seed_for(100 * j + i));
        }
        workbench_destroy(bench);
    }
}

/* Deletes, edits or restores a file, and says which. */
static void disturb_a_file(Workbench *bench, uint64_t *seed, Buffer *log) {
    const char *const *file = FILES[random_below(seed, COUNT_OF(FILES))];
    uint32_t choice = random_below(seed, 6);
    char *edited = choice == 1 || choice == 2 ? edit_randomly(file[1], seed) : NULL;
    const char *text = !choice ? NULL : edited ? edited : file[1];
    workbench_write(bench, file[0], text);
    buffer_format(log, "==> %s\n%s\n", file[0], text ? text : "GONE");
    free(edited);
}

static void several_files_change_between_analyses(void **state) {
    (void)state;
    for (size_t round = 0; round < 9 * round_count(); round++) {
        Workbench *bench = create_project(ROOTS[round % COUNT_OF(ROOTS)]);
        uint64_t seed = seed_for(round);
        Buffer log = {0};
        for (size_t i = 0; i < EDITS_PER_ROUND; i++) {
            for (uint32_t changes = 1 + random_below(&seed, 3); changes; changes--) {
                disturb_a_file(bench, &seed, &log);
            }
            buffer_append(&log, "(analysed)\n");
            assert_as_if_fresh(bench, ROOTS[round % COUNT_OF(ROOTS)], buffer_text(&log), seed);
        }
        buffer_release(&log);
        workbench_destroy(bench);
    }
}

int main(void) {
    const struct CMUnitTest edits[] = {
        cmocka_unit_test(fixtures_under_edits),
        cmocka_unit_test(modules_under_edits),
        cmocka_unit_test(projects_under_edits),
        cmocka_unit_test(several_files_change_between_analyses),
    };
    return RUN_SUITE(edits);
}
