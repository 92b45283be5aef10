/* A constant of the wrong kind. */
#include "typing/analysis/repair/edits.h"
#include "typing/core/shapes.h"
#include "typing/support/words.h"

#include <string.h>

static void propose_literal(Pool *pool, const Piece *piece, unsigned shape, int cost,
                            const char *text) {
    if (pool->symptoms.shapes & shape) {
        Slip slip = {&WORDING_CHANGE, cost, .word = text,
                     .kin = shape == SHAPE_REAL ? &KIN_OF_REALS : token_kind_text(piece->kind)};
        candidate_replace(pool_add(pool, slip, alone(piece)), alone(piece), text);
    }
}

/* `"true"`, or a constructor in quotes. */
static void propose_unquoted(Pool *pool, const Piece *piece, const char *text) {
    const char *word = arena_copy_text(&pool->arena, text + 1, strlen(text) - 2);
    const Name *name = names_find(pool->manuscript->names, word);
    if (is_among(word, "true false") ||
        (word[0] >= 'A' && word[0] <= 'Z' && manuscript_count(pool->manuscript, name))) {
        propose_literal(pool, piece, SHAPE_STRING, 12, word);
    }
}

void propose_literals(Pool *pool, const Piece *piece) {
    enum { LONGEST_LITERAL = 40 };
    int length = piece_length(piece);
    if (piece->kind < TOKEN_INTEGER || piece->kind > TOKEN_STRING || length > LONGEST_LITERAL) {
        return;
    }
    Arena *arena = &pool->arena;
    const char *text = pool_text(pool, alone(piece));
    if (piece->kind == TOKEN_STRING && length > 2) {
        propose_unquoted(pool, piece, text);
    }
    if (piece->kind == TOKEN_INTEGER) {
        propose_literal(pool, piece, SHAPE_REAL, 7, arena_format(arena, "%s.0", text));
        propose_literal(pool, piece, SHAPE_WORD, 9,
                        arena_format(arena, "0w%s", text + (length > 1 && text[1] == 'x')));
    } else if (piece->kind == TOKEN_REAL && !strcmp(text + length - 2, ".0")) {
        int cost = pool->symptoms.shapes & SHAPE_INT ? 9 : 12;
        propose_literal(pool, piece, SHAPE_INT | SHAPE_EQUALITY, cost,
                        arena_format(arena, "%.*s", length - 2, text));
    } else if (piece->kind == TOKEN_CHARACTER) {
        propose_literal(pool, piece, SHAPE_STRING, 8, text + 1);
    } else if (piece->kind == TOKEN_STRING && length > 2 && (length == 3 || text[1] == '\\')) {
        propose_literal(pool, piece, SHAPE_CHAR, 7, arena_format(arena, "#%s", text));
    }
    if (piece->kind == TOKEN_STRING && length > 2 &&
        strspn(text + 1, "0123456789") + 2 == (size_t)length) {
        propose_literal(pool, piece, SHAPE_INT, 22,
                        arena_format(arena, "%.*s", length - 2, text + 1));
    }
}
