/* An overloaded operator, a selector or `=` at a type that it needs to be told of, or cannot have.
 */
#include "typing/analysis/repair/edits.h"
#include "typing/core/shapes.h"

static const Wording ANNOTATED = {"nothing says that `$1` has the type `$2`",
                                  "Annotate it with `$2`"};

static const Wording REAL_EQUALITY = {"reals cannot be compared with `$1`; `$2` does that",
                                      "Compare with `$2`"};

static void annotate(Pool *pool, const Piece *variable, const char *type, int cost) {
    bool is_bare =
        (variable[-1].kind == TOKEN_LEFT_PARENTHESIS || variable[-1].kind == TOKEN_COMMA) &&
        (variable[1].kind == TOKEN_RIGHT_PARENTHESIS || variable[1].kind == TOKEN_COMMA);
    Candidate *candidate = pool_add(pool, (Slip){&ANNOTATED, cost, .word = type}, alone(variable));
    if (!is_bare) {
        candidate_prefix(candidate, variable, "(");
    }
    candidate_suffix(candidate, variable,
                     arena_format(&pool->arena, " : %s%s", type, is_bare ? "" : ")"));
}

/* Overloading and `#field` need a type that the function itself may not give (appendix E and
 * section 4.11). */
static void propose_annotations(Pool *pool, const Piece *variable) {
    static const struct {
        const char *type;
        unsigned shape;
    } TYPES[] = {{"real", SHAPE_REAL},
                 {"string", SHAPE_STRING},
                 {"char", SHAPE_CHAR},
                 {"word", SHAPE_WORD},
                 {"IntInf.int", SHAPE_LARGE_INT}};
    unsigned shapes = pool->symptoms.shapes;
    for (size_t i = 0; (shapes & SHAPE_INT) && i < COUNT_OF(TYPES); i++) {
        if (shapes & TYPES[i].shape) {
            annotate(pool, variable, TYPES[i].type, 12);
        }
    }
    for (const Piece *at = pool->manuscript->first;
         pool->symptoms.code == CODE_UNRESOLVED_RECORD && at < variable; at++) {
        if (at->kind == TOKEN_TYPE && at[1].kind == TOKEN_IDENTIFIER) {
            annotate(pool, variable, at[1].name->text, 10);
        }
    }
}

static void propose_real_equality(Pool *pool, const Piece *equals, const char *function) {
    const Piece *first = application_start(equals - 1);
    const Piece *last = application_end(equals + 1);
    while (first && first[-1].is_infix && application_start(first - 2)) {
        first = application_start(first - 2);
    }
    while (last && last[1].is_infix && application_end(last + 2)) {
        last = application_end(last + 2);
    }
    if (first && last) {
        Candidate *candidate = pool_add(
            pool, (Slip){&REAL_EQUALITY, 8, function, .kin = &REAL_EQUALITY}, alone(equals));
        candidate_prefix(candidate, first, arena_format(&pool->arena, "%s (", function));
        candidate_splice(candidate, (Span){equals[-1].span.end, equals->span.end}, ", ");
        candidate_suffix(candidate, last, ")");
    }
}

/* All of the item's, since they are one variable. */
static void propose_equality_variable(Pool *pool, const Piece *variable) {
    const char *meant = arena_format(&pool->arena, "'%s", variable->name->text);
    Candidate *candidate =
        pool_add(pool, (Slip){&WORDING_CHANGE, 8, .word = meant}, alone(variable));
    for (const Piece *at = variable; at < pool->manuscript->end && at->item == variable->item;
         at++) {
        if (at->name == variable->name) {
            candidate_replace(candidate, alone(at), meant);
        }
    }
}

static void propose_for_equality(Pool *pool, const Piece *piece) {
    if (piece->kind == TOKEN_TYPE_VARIABLE) {
        propose_equality_variable(pool, piece);
    } else if (piece->kind == TOKEN_EQUALS && piece_is_operator(piece)) {
        propose_real_equality(pool, piece, "Real.==");
    } else if (piece_is(pool->manuscript, piece, "<>")) {
        propose_real_equality(pool, piece, "Real.!=");
    }
}

void propose_overloading(Pool *pool, const Piece *piece) {
    if (pool->symptoms.shapes & SHAPE_EQUALITY) {
        propose_for_equality(pool, piece);
    }
    if (piece->kind == TOKEN_IDENTIFIER && piece->is_in_pattern && !piece->is_infix &&
        piece[-1].kind != TOKEN_FUN && piece[1].kind != TOKEN_COLON) {
        propose_annotations(pool, piece);
    }
}
