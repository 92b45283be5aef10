/* The forms of other languages that are more than a token. rewrites.def has the rest. */
#include "typing/analysis/repair/edits.h"

#include "typing/support/words.h"

#include <string.h>

static const Wording COMMENT = {"`$2` starts a comment in $3; Standard ML writes `(* ... *)`",
                                "Change to `(* ... *)`"};
static const Wording PROMPT = {
    "`$1` is the prompt of an interactive top level, and no part of the program",
    "Remove the prompt"};
static const Wording UNDERSCORE = {"a name cannot start with `_`, as it can in OCaml and Haskell",
                                   "Change to `$2`"};

static const Wording CHAINED = {
    "comparisons do not chain, as they do in Python; join two with `andalso`", "Change to `$2`"};

static Slip habit(const Wording *wording, int cost, const char *word, const char *language) {
    return (Slip){wording, cost, word, language, wording, true};
}

static void propose_text(Pool *pool, Slip slip, Stretch stretch) {
    candidate_replace(pool_add(pool, slip, stretch), stretch, slip.word);
}

/* Comments */

static bool starts_with(const char *text, const char *prefix) {
    return !strncmp(text, prefix, strlen(prefix));
}

/* Turns the rest of the line into a comment. Returns where the next line's text starts. */
static uint32_t comment_out(Candidate *candidate, uint32_t start, const char *mark) {
    const char *text = candidate->manuscript->source->text;
    uint32_t after_mark = start + (uint32_t)strspn(text + start, mark);
    uint32_t end = start + (uint32_t)strcspn(text + start, "\r\n");
    uint32_t next = end + (uint32_t)strspn(text + end, " \t\r\n");
    while (end > after_mark && text[end - 1] == ' ') {
        end--;
    }
    candidate_splice(candidate, (Span){start, after_mark}, "(* ");
    candidate_splice(candidate, (Span){end, end}, " *)");
    return next;
}

static void propose_line_comment(Pool *pool, const Piece *piece, const char *mark,
                                 const char *language) {
    const char *text = pool->manuscript->source->text;
    if (!starts_with(text + piece->span.start, mark) || piece_is_glued(piece)) {
        return;
    }
    /* `#name` selects a field, and `a // b` may be a division. */
    bool is_spaced = strchr(" \t\r\n", text[piece->span.end]);
    int cost = (piece_starts_line(piece) ? 3 : 10) + (is_spaced ? 0 : mark[1] ? 2 : MOST_POINTS);
    Slip slip = habit(&COMMENT, cost, mark, language);
    slip.kin = piece_starts_line(piece) ? slip.kin : NULL; /* It would swallow the other edit. */
    Candidate *candidate = pool_add(pool, slip, alone(piece));
    for (uint32_t at = piece->span.start; candidate && starts_with(text + at, mark);) {
        at = comment_out(candidate, at, mark);
    }
}

static void propose_block_comment(Pool *pool, const Piece *piece) {
    const char *text = pool->manuscript->source->text;
    uint32_t start = piece->span.start;
    const char *close = starts_with(text + start, "/*") ? strstr(text + start + 2, "*/") : NULL;
    Candidate *candidate =
        close ? pool_add(pool, habit(&COMMENT, 3, "/*", "C"), alone(piece)) : NULL;
    if (candidate) {
        uint32_t end = (uint32_t)(close - text);
        candidate_splice(candidate, (Span){start, start + 2}, "(*");
        candidate_splice(candidate, (Span){end, end + 2}, "*)");
    }
}

static void propose_prompt(Pool *pool, const Piece *piece) {
    const char *text = piece_text(pool->manuscript, piece);
    if (!piece->column && strchr("-=>", text[0]) && text[1] == ' ') {
        Slip slip = habit(&PROMPT, text[0] == '=' ? 12 : 4, NULL, NULL);
        Span prompt = {piece->span.start, piece->span.start + 2};
        candidate_splice(pool_add(pool, slip, alone(piece)), prompt, "");
    }
}

/* Phrases */

static const char *enclosed(Pool *pool, const char *text, bool needs_parentheses) {
    return needs_parentheses ? arena_format(&pool->arena, "(%s)", text) : text;
}

static void propose_list_type(Pool *pool, const Piece *opener) {
    enum { LONGEST_TYPE = 30 };
    if (!pool->symptoms.is_of_syntax || opener->partner - opener > LONGEST_TYPE ||
        components_of(opener).count != 1 || piece_is_argument(opener)) {
        return;
    }
    Stretch element = {opener + 1, opener->partner - 1};
    const char *lists = " list";
    for (; element.first->kind == TOKEN_LEFT_BRACKET && element.first->partner == element.last &&
           element.first + 1 < element.last;
         element.first++, element.last--) {
        lists = arena_format(&pool->arena, "%s list", lists);
    }
    const char *type =
        enclosed(pool, pool_text(pool, element), application_end(element.first) != element.last);
    propose_text(
        pool, habit(&WORDING_HABIT, 4, arena_format(&pool->arena, "%s%s", type, lists), "Haskell"),
        (Stretch){opener, opener->partner});
}

static void propose_subscript(Pool *pool, const Piece *opener) {
    static const char *const FUNCTIONS[] = {"List.nth", "Array.sub", "Vector.sub", "String.sub"};
    const Piece *name = opener - 1;
    if (name->kind != TOKEN_IDENTIFIER || name->is_infix || !piece_is_glued(opener) ||
        components_of(opener).count != 1) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        const char *call =
            arena_format(&pool->arena, "%s (%s, %s)", FUNCTIONS[i], name->name->text,
                         pool_text(pool, (Stretch){opener + 1, opener->partner - 1}));
        propose_text(
            pool,
            habit(&WORDING_HABIT, i ? 12 : 8, enclosed(pool, call, piece_is_argument(name)), "C"),
            (Stretch){name, opener->partner});
    }
}

/* `p.name` as `#name p`, or with `selector` empty, `xs.length` as `length xs`. */
static void propose_dotted(Pool *pool, Stretch dotted, const char *selector, int cost) {
    const char *rest = pool_text(pool, dotted);
    int length = (int)strcspn(rest, ".");
    const char *text = arena_format(&pool->arena, "%.*s", length, rest);
    for (bool is_first = true; rest[length]; is_first = false) {
        rest += length + 1;
        length = (int)strcspn(rest, ".");
        text = arena_format(&pool->arena, "%s%.*s %s", selector, length, rest,
                            enclosed(pool, text, !is_first));
    }
    bool is_operand = piece_is_argument(dotted.first);
    propose_text(
        pool,
        habit(&WORDING_HABIT, cost, enclosed(pool, text, is_operand), "languages with objects"),
        dotted);
}

static void propose_fields(Pool *pool, const Piece *piece) {
    char initial = *piece_text(pool->manuscript, piece);
    if (initial < 'a' || initial > 'z') {
        return;
    }
    if (piece->kind == TOKEN_LONG_IDENTIFIER) {
        propose_dotted(pool, alone(piece), "#", piece_starts_atom(piece + 1) ? 6 : 4);
        propose_dotted(pool, alone(piece), "", 8);
    } else if (piece->kind == TOKEN_IDENTIFIER && piece_is(pool->manuscript, piece + 1, ".") &&
               piece[2].kind == TOKEN_INTEGER && piece_is_glued(piece + 1) &&
               piece_is_glued(piece + 2)) {
        propose_dotted(pool, (Stretch){piece, piece + 2}, "#", 4);
    }
}

static void propose_underscore(Pool *pool, const Piece *piece) {
    if (piece[1].kind == TOKEN_IDENTIFIER && piece_is_glued(piece + 1) &&
        !name_is_symbolic(piece[1].name)) {
        bool is_used = manuscript_count(pool->manuscript, piece[1].name) > 1;
        Stretch name = {piece, piece + 1};
        propose_text(pool, habit(&UNDERSCORE, is_used ? 5 : 4, "_", NULL), name);
        propose_text(pool, habit(&UNDERSCORE, 9, piece[1].name->text, NULL), name);
    }
}

/* `List<int>`. */
static void propose_generic_type(Pool *pool, const Piece *name) {
    const Manuscript *manuscript = pool->manuscript;
    if (name->kind != TOKEN_IDENTIFIER || !piece_is_glued(name + 1) ||
        !piece_is(manuscript, name + 1, "<") || !name[2].name ||
        !piece_is(manuscript, name + 3, ">")) {
        return;
    }
    const char *type = arena_format(&pool->arena, "%s %c%s", name[2].name->text,
                                    name->name->text[0] | ' ', name->name->text + 1);
    propose_text(pool, habit(&WORDING_HABIT, 4, type, "Java"), (Stretch){name, name + 3});
}

static bool is_ordering(const Manuscript *manuscript, const Piece *piece) {
    return piece->is_infix && strchr("<>", *piece_text(manuscript, piece)) &&
           is_among(piece->name->text, "< <= > >=");
}

/* `a <= x <= b`. */
static void propose_chained_comparison(Pool *pool, const Piece *middle) {
    if (is_ordering(pool->manuscript, middle - 1) && is_ordering(pool->manuscript, middle + 1) &&
        middle->kind == TOKEN_IDENTIFIER) {
        const char *both =
            arena_format(&pool->arena, "%s andalso %s", middle->name->text, middle->name->text);
        propose_text(pool, habit(&CHAINED, 5, both, NULL), alone(middle));
    }
}

void propose_habits(Pool *pool, const Piece *piece) {
    if (piece->kind == TOKEN_END_OF_FILE) {
        return;
    }
    propose_line_comment(pool, piece, "//", "C");
    propose_line_comment(pool, piece, "#", "Python");
    propose_line_comment(pool, piece, "--", "Haskell");
    propose_block_comment(pool, piece);
    propose_prompt(pool, piece);
    propose_fields(pool, piece);
    propose_generic_type(pool, piece);
    propose_chained_comparison(pool, piece);
    if (piece->kind == TOKEN_LEFT_BRACKET && piece->partner) {
        propose_list_type(pool, piece);
        propose_subscript(pool, piece);
    } else if (piece->kind == TOKEN_UNDERSCORE) {
        propose_underscore(pool, piece);
    }
}
