/* A token that is wrong, and one that is too many. */
#include "typing/analysis/repair/edits.h"
#include "typing/core/shapes.h"
#include "typing/syntax/recovery.h"

#include <string.h>

const Wording WORDING_CHANGE = {"`$1` should be `$2`", "Change to `$2`"};
const Wording WORDING_HABIT = {"`$1` is from $3; Standard ML writes `$2`", "Change to `$2`"};

static const Wording NEEDLESS_HABIT = {"`$1` is from $3; Standard ML does without it",
                                       "Remove `$1`"};
static const Wording SURPLUS = {"`$1` does not belong here", "Remove `$1`"};

static const Wording RESERVED = {"`$1` is a reserved word, so it cannot be a name",
                                 "Rename it to `$2`"};

typedef struct Rewrite {
    const char *from; /* Tokens, with a space between each two. */
    const char *to;
    const char *language; /* NULL for a slip that anyone makes. */
    unsigned shapes;      /* If not 0, one of these must clash. */
    uint8_t cost;
    bool is_of_syntax; /* It mends only syntax errors. */
} Rewrite;

static const Rewrite REWRITES[] = {
#define HABIT(from, to, cost, language) {from, to, language, 0, cost, false},
#define SLIP(from, to, cost, shapes) {from, to, NULL, shapes, cost, false},
#define SYNTAX(from, to, cost) {from, to, NULL, 0, cost, true},
#include "typing/analysis/repair/rewrites.def"
#undef HABIT
#undef SLIP
#undef SYNTAX
};

/* The last piece, or NULL if the text is not there. */
static const Piece *match(const Manuscript *manuscript, const Piece *first, const char *words) {
    for (const Piece *piece = first; piece < manuscript->end; piece++) {
        size_t length = strcspn(words, " ");
        if (length != (size_t)piece_length(piece) ||
            (piece > first && *words == '.' && !piece_is_glued(piece)) ||
            memcmp(words, piece_text(manuscript, piece), length) != 0) {
            return NULL;
        }
        if (!words[length]) {
            return piece;
        }
        words += length + 1;
    }
    return NULL;
}

/* A program may well declare `head` or `==` for itself. Broken text does not tell. */
static bool may_be_foreign(const Pool *pool, const Piece *piece) {
    enum { NEXT_TO_ERROR = 2 };
    if (piece->kind == TOKEN_COLON) {
        return pool->symptoms.is_of_syntax || piece[1].is_unbound;
    }
    if (piece->kind == TOKEN_IDENTIFIER && name_is_symbolic(piece->name) &&
        !piece_starts_phrase(piece + 1) && piece[1].kind != TOKEN_ILLEGAL) {
        return false;
    }
    if (piece->kind != TOKEN_IDENTIFIER || piece->is_unbound || name_is_symbolic(piece->name) ||
        piece->is_in_pattern) {
        return true;
    }
    return pool->symptoms.is_of_syntax || (piece->remoteness <= NEXT_TO_ERROR &&
                                           !manuscript_declares(pool->manuscript, piece->name));
}

/* What the neighbours say against a rewrite. */
static int context_cost(const Piece *piece, const Rewrite *rewrite) {
    bool is_subtraction =
        !strcmp(rewrite->to, "~") && piece_is_argument(piece) && !piece_is_glued(piece + 1);
    bool is_comparison =
        piece->kind == TOKEN_DOUBLE_ARROW && !strcmp(rewrite->to, "=") && !piece->is_in_pattern;
    return is_subtraction ? MOST_POINTS : is_comparison ? 6 : 0;
}

static void rewrite_stretch(Pool *pool, Candidate *candidate, Stretch stretch, const char *text) {
    bool hugs_left = stretch.first->kind == TOKEN_COLON || stretch.first->kind == TOKEN_COMMA;
    if (!*text) {
        candidate_remove(candidate, stretch);
    } else if (hugs_left && !piece_is_glued(stretch.last + 1) && *text != ';') {
        candidate_replace(candidate, stretch, arena_format(&pool->arena, " %s", text));
    } else {
        candidate_replace(candidate, stretch, strcmp(text, "not") ? text : "not ");
    }
}

static void propose_rewrite(Pool *pool, const Rewrite *rewrite, Stretch stretch) {
    if ((rewrite->language && !may_be_foreign(pool, stretch.first)) ||
        (rewrite->is_of_syntax && !pool->symptoms.is_of_syntax) ||
        (rewrite->shapes && !(rewrite->shapes & pool->symptoms.shapes))) {
        return;
    }
    Slip slip = {&WORDING_CHANGE,
                 rewrite->cost + context_cost(stretch.first, rewrite),
                 rewrite->to,
                 rewrite->language,
                 strcmp(rewrite->to, "^") ? (const void *)rewrite : &KIN_OF_STRINGS,
                 rewrite->language != NULL};
    if (rewrite->language) {
        slip.wording = *rewrite->to ? &WORDING_HABIT : &NEEDLESS_HABIT;
    } else if (!*rewrite->to) {
        slip.wording = &SURPLUS;
    }
    Candidate *candidate = pool_add(pool, slip, stretch);
    if (candidate) {
        rewrite_stretch(pool, candidate, stretch, rewrite->to);
    }
}

static bool is_punctuation(const Piece *piece) {
    return piece->kind > TOKEN_END_OF_FILE && piece->kind < TOKEN_LETCC;
}

/* The user may be about to go on from it. */
static bool ends_what_is_written(const Piece *piece) {
    const Piece *next = piece + 1;
    return next->kind == TOKEN_END_OF_FILE ||
           (piece_starts_line(next) && token_starts_declaration(next->kind) &&
            next->column <= piece->line->column);
}

/* Any punctuation in place of other, where the parser stopped or a partner is lacking. */
static void propose_any_punctuation(Pool *pool, const Piece *piece) {
    enum { FOR_PARTNER = 11, FOR_NEIGHBOUR = 22, NEAR = 2 };
    bool is_surplus = manuscript_lack(pool->manuscript, piece->kind) < 0;
    for (TokenKind kind = TOKEN_END; kind < TOKEN_LETCC; kind++) {
        bool is_lacking = manuscript_lack(pool->manuscript, kind) > 0;
        bool is_akin = token_starts_declaration(kind) == token_starts_declaration(piece->kind) &&
                       kind != TOKEN_UNDERSCORE && kind != TOKEN_OP &&
                       (kind < TOKEN_INFIX || kind > TOKEN_INFIXR) && kind != TOKEN_NONFIX;
        if (kind == piece->kind || !is_akin || token_is_paired(kind) != is_lacking ||
            token_is_paired(piece->kind) != is_surplus) {
            continue;
        }
        bool is_likely = is_lacking && is_surplus;
        if (is_likely || (piece->remoteness <= NEAR && !ends_what_is_written(piece))) {
            const char *text = token_kind_text(kind);
            Slip slip = {&WORDING_CHANGE, is_likely ? FOR_PARTNER : FOR_NEIGHBOUR, .word = text};
            candidate_replace(pool_add(pool, slip, alone(piece)), alone(piece), text);
        }
    }
}

/* For each word like the one at which the parser stopped. */
static void propose_reserved_as_name(Pool *pool, const Piece *piece) {
    const Piece *stop = pool->symptoms.piece;
    if (piece->kind == stop->kind && (stop->is_in_pattern || stop[-1].is_in_pattern) &&
        !piece_starts_line(stop) && piece->name && !name_is_symbolic(piece->name)) {
        const char *name = arena_format(&pool->arena, "%s'", piece->name->text);
        candidate_replace(
            pool_add(pool, (Slip){&RESERVED, 10, name, NULL, &RESERVED, true}, alone(piece)),
            alone(piece), name);
    }
}

void propose_rewrites(Pool *pool, const Piece *piece) {
    char initial = *piece_text(pool->manuscript, piece);
    for (size_t i = 0; i < COUNT_OF(REWRITES); i++) {
        const Piece *last = REWRITES[i].from[0] == initial
                                ? match(pool->manuscript, piece, REWRITES[i].from)
                                : NULL;
        if (last) {
            propose_rewrite(pool, &REWRITES[i], (Stretch){piece, last});
        }
    }
    if (pool->symptoms.is_of_syntax && is_punctuation(piece)) {
        propose_any_punctuation(pool, piece);
        propose_reserved_as_name(pool, piece);
    }
}

static bool is_doubled(const Manuscript *manuscript, const Piece *piece) {
    return piece->kind == piece[-1].kind &&
           (!piece_starts_line(piece) || token_is_paired(piece->kind)) &&
           piece_length(piece) == piece_length(piece - 1) &&
           !memcmp(piece_text(manuscript, piece), piece_text(manuscript, piece - 1),
                   (size_t)piece_length(piece));
}

/* A name or a constant is what the user meant to say, so is never taken for a slip of the hand.
 * Gives 0 for those. */
static int removal_cost(const Pool *pool, const Piece *piece) {
    const Manuscript *manuscript = pool->manuscript;
    if (token_is_paired(piece->kind) && (piece_ends_atom(piece) || !ends_what_is_written(piece))) {
        /* What opens something was written with a purpose. */
        int cost = is_doubled(manuscript, piece) ? 6 : piece_ends_atom(piece) ? 8 : 11;
        return manuscript_lack(manuscript, piece->kind) < 0 ? cost : 0;
    }
    if (is_doubled(manuscript, piece)) {
        return piece->kind >= TOKEN_INTEGER && piece->kind <= TOKEN_STRING ? 22 : 8;
    }
    if (piece->kind != TOKEN_SEMICOLON && ends_what_is_written(piece)) {
        return 0;
    }
    switch (piece->kind) {
    case TOKEN_SEMICOLON:
        return pool->symptoms.is_of_syntax ? 8 : 17;
    case TOKEN_BAR:
    case TOKEN_COMMA:
        return 11;
    case TOKEN_ILLEGAL: /* The point of `.5` is not one too many. */
        return piece[1].kind == TOKEN_INTEGER ? 0 : 11;
    case TOKEN_VAL:
    case TOKEN_FUN:
        return piece_starts_line(piece) ? 0 : 13;
    case TOKEN_REC:
    case TOKEN_OP:
    case TOKEN_OF:
        return 13;
    default:
        return pool->symptoms.is_of_syntax && is_punctuation(piece) &&
                       piece->kind != TOKEN_UNDERSCORE
                   ? 19
                   : 0;
    }
}

void propose_removals(Pool *pool, const Piece *piece) {
    int cost = piece < pool->manuscript->end ? removal_cost(pool, piece) : 0;
    if (cost) {
        Slip slip = {&SURPLUS, cost, .kin = token_kind_text(piece->kind)};
        candidate_remove(pool_add(pool, slip, alone(piece)), alone(piece));
    }
}
