/* A value of a neighbouring type, which lacks a wrapper or a conversion. */
#include "typing/analysis/repair/edits.h"
#include "typing/core/shapes.h"
#include "typing/support/words.h"

#include <string.h>

static const Wording WRAPPED = {"`$1` needs `$2` before it", "Apply `$2` to `$1`"};
static const Wording UNRECURSIVE = {"the recursive call of `$2` on `$1` is missing",
                                    "Apply `$2` to `$1`"};
static const Wording LISTED = {"`$1` is one element, where a list is needed", "Put `$1` in a list"};
static const Wording APPENDED = {
    "`::` adds at the front of a list; to add at the end, write `@ [...]`", "Change to `@ [...]`"};
const char KIN_OF_STRINGS = 0;
const char KIN_OF_REALS = 0;

typedef struct Wrapper {
    const char *function;
    uint8_t cost;
    unsigned shapes; /* All of these must clash. */
} Wrapper;

static const Wrapper WRAPPERS[] = {
    {"!", 8, SHAPE_REF},
    {"ref", 12, SHAPE_REF},
    {"SOME", 10, SHAPE_OPTION},
    {"valOf", 18, SHAPE_OPTION},
    {"isSome", 18, SHAPE_OPTION | SHAPE_BOOL},
    {"Fail", 11, SHAPE_EXN | SHAPE_STRING},
    {"Int.toString", 10, SHAPE_INT | SHAPE_STRING},
    {"Real.toString", 10, SHAPE_REAL | SHAPE_STRING},
    {"Bool.toString", 11, SHAPE_BOOL | SHAPE_STRING},
    {"str", 12, SHAPE_CHAR | SHAPE_STRING},
    {"String.str", 16, SHAPE_CHAR | SHAPE_STRING},
    {"real", 12, SHAPE_INT | SHAPE_REAL},
    {"Real.fromInt", 16, SHAPE_INT | SHAPE_REAL},
    {"round", 23, SHAPE_INT | SHAPE_REAL},
    {"floor", 24, SHAPE_INT | SHAPE_REAL},
    {"explode", 14, SHAPE_STRING | SHAPE_LIST},
    {"String.explode", 18, SHAPE_STRING | SHAPE_LIST},
    {"implode", 14, SHAPE_STRING | SHAPE_LIST},
    {"String.implode", 18, SHAPE_STRING | SHAPE_LIST},
    {"concat", 18, SHAPE_STRING | SHAPE_LIST},
    {"String.concat", 20, SHAPE_STRING | SHAPE_LIST},
    {"ord", 15, SHAPE_CHAR | SHAPE_INT},
    {"Char.ord", 19, SHAPE_CHAR | SHAPE_INT},
    {"chr", 22, SHAPE_CHAR | SHAPE_INT},
    {"Word.fromInt", 15, SHAPE_WORD | SHAPE_INT},
    {"Word.toInt", 16, SHAPE_WORD | SHAPE_INT},
    {"IntInf.fromInt", 15, SHAPE_LARGE_INT},
    {"IntInf.toInt", 17, SHAPE_LARGE_INT},
    {"length", 24, SHAPE_LIST | SHAPE_INT},
    {"print", 17, SHAPE_STRING | SHAPE_UNIT},
    {"hd", 25, SHAPE_LIST},
};

/* As opposed to putting a value into something. */
static bool converts(const Wrapper *wrapper) {
    return !is_among(wrapper->function, "SOME Fail ref");
}

/* The way that the file has of writing it is the likeliest. */
static int familiarity(const Pool *pool, const char *function) {
    return strlen(function) > 3 && strchr(function, '.') &&
                   strstr(pool->manuscript->source->text, function)
               ? 6
               : 0;
}

static const void *kin_of(const Wrapper *wrapper) {
    return strstr(wrapper->function, ".toString")        ? &KIN_OF_STRINGS
           : wrapper->shapes == (SHAPE_INT | SHAPE_REAL) ? &KIN_OF_REALS
           : wrapper->shapes == SHAPE_REF                ? (const void *)WRAPPERS
                                                         : wrapper;
}

/* It would undo what is written, or make a cell that nothing else can reach. */
static bool is_pointless(const Pool *pool, const Wrapper *wrapper, Stretch target) {
    const char *function = wrapper->function;
    const char *undone = !strcmp(function, "!")       ? "ref"
                         : !strcmp(function, "valOf") ? "SOME"
                                                      : NULL;
    return undone ? piece_is(pool->manuscript, target.first, undone)
                  : !strcmp(function, "ref") && (target.first[-1].kind != TOKEN_EQUALS ||
                                                 piece_is_operator(target.last + 1));
}

static void propose_wrapper(Pool *pool, const Wrapper *wrapper, Stretch target, int extra) {
    if (is_pointless(pool, wrapper, target)) {
        return;
    }
    const Wording *wording = wrapper->shapes ? &WRAPPED : &UNRECURSIVE;
    Slip slip = {wording, wrapper->cost + extra, .word = wrapper->function,
                 .kin = wrapper->shapes ? kin_of(wrapper) : &UNRECURSIVE};
    if (slip.cost + target.first->remoteness > pool->most_points + 6) {
        return;
    }
    slip.cost -= wrapper->cost > 15 ? familiarity(pool, wrapper->function) : 0;
    Candidate *candidate = pool_add(pool, slip, target);
    if (!candidate) {
        return;
    }
    bool is_argument = piece_is_argument(target.first);
    bool is_atom = stretch_is_atom(target);
    candidate_prefix(candidate, target.first,
                     arena_format(&pool->arena, "%s%s%s%s", is_argument ? "(" : "",
                                  wrapper->function, wrapper->function[0] == '!' ? "" : " ",
                                  is_atom ? "" : "("));
    if (is_argument || !is_atom) {
        candidate_suffix(candidate, target.last, is_argument && !is_atom ? "))" : ")");
    }
}

static void bracket(Candidate *candidate, Stretch target) {
    if (stretch_is_atom(target) && atom_is_group(target.first)) {
        candidate_replace(candidate, alone(target.first), "[");
        candidate_replace(candidate, alone(target.last), "]");
    } else {
        candidate_prefix(candidate, target.first, "[");
        candidate_suffix(candidate, target.last, "]");
    }
}

/* A constant that stands for "nothing" was more likely meant as `[]` or `NONE` than to go in one.
 */
static bool means_nothing(const Pool *pool, Stretch target) {
    const Manuscript *manuscript = pool->manuscript;
    const Piece *piece = target.first;
    return piece == target.last &&
           (piece_is(manuscript, piece, "0") || piece_is(manuscript, piece, "~1") ||
            piece_is(manuscript, piece, "0.0") || piece_is(manuscript, piece, "\"\""));
}

/* The name of the innermost `fun` whose body a piece may be in, or NULL. */
static const Piece *enclosing_function(const Piece *piece) {
    for (const Piece *at = piece - 1; at >= piece->item; at--) {
        at = at->partner && at->partner < at ? at->partner : at;
        if (at->kind == TOKEN_FUN || at->kind == TOKEN_AND) {
            return at[1].kind == TOKEN_IDENTIFIER ? at + 1 : NULL;
        }
    }
    return NULL;
}

static void propose_wrappers(Pool *pool, Stretch target, int extra) {
    enum { GUESS = 13, NEXT_TO_ERROR = 4 };
    unsigned shapes = pool->symptoms.shapes;
    /* Nobody converts a constant, who could write the one that is wanted. */
    bool is_list = stretch_is_atom(target) && target.first->kind == TOKEN_LEFT_BRACKET;
    bool is_constant =
        is_list || (target.first == target.last && target.first->kind >= TOKEN_INTEGER);
    int for_holding = extra + (means_nothing(pool, target) ? GUESS : 0);
    /* What is inside parentheses has its own turn. */
    bool is_covered =
        stretch_is_atom(target) && atom_is_group(target.first) && piece_is_argument(target.first);
    for (size_t i = 0; !is_covered && i < COUNT_OF(WRAPPERS); i++) {
        const Wrapper *wrapper = &WRAPPERS[i];
        if ((wrapper->shapes & shapes) == wrapper->shapes) {
            int cost = converts(wrapper)                 ? extra + (is_constant ? GUESS : 0)
                       : wrapper->shapes == SHAPE_OPTION ? for_holding
                                                         : extra;
            propose_wrapper(pool, wrapper, target, cost);
        }
    }
    if (shapes & SHAPE_LIST) {
        bracket(pool_add(pool,
                         (Slip){.wording = &LISTED, .cost = 11 + for_holding + (is_list ? 6 : 0)},
                         target),
                target);
    }
    const Piece *function = pool->symptoms.is_of_syntax || is_constant || is_covered ||
                                    target.first->is_in_pattern ||
                                    target.first->remoteness > NEXT_TO_ERROR
                                ? NULL
                                : enclosing_function(target.first);
    if (function) {
        propose_wrapper(pool, &(Wrapper){function->name->text, 11, 0}, target, extra);
    }
}

static void propose_append(Pool *pool, const Piece *cons) {
    const Piece *last = application_end(cons + 1);
    if (last && !cons->is_in_pattern) {
        Candidate *candidate =
            pool_add(pool, (Slip){.wording = &APPENDED, .cost = 12}, alone(cons));
        candidate_replace(candidate, alone(cons), "@");
        bracket(candidate, (Stretch){cons + 1, last});
    }
}

void propose_conversions(Pool *pool, const Piece *piece) {
    const Piece *atom = atom_end(piece);
    if ((pool->symptoms.shapes & SHAPE_LIST) && piece_is(pool->manuscript, piece, "::")) {
        propose_append(pool, piece);
    }
    /* `SOME (x)` is likelier than `(SOME x)`, if either will do. */
    bool is_in_idle_group = atom && piece[-1].kind == TOKEN_LEFT_PARENTHESIS &&
                            piece[-1].partner == atom + 1 && !piece_is_argument(piece - 1) &&
                            piece[-2].kind != TOKEN_FN;
    if (is_in_idle_group && (pool->symptoms.shapes & SHAPE_REF)) {
        propose_wrapper(pool, &WRAPPERS[0], (Stretch){piece, atom}, 0);
    }
    if (!atom || is_in_idle_group || piece[-1].kind == TOKEN_VAL) {
        return;
    }
    const Piece *application = application_end(piece);
    const Piece *operands = operands_end(piece);
    if (piece_is_argument(piece) || atom == application) {
        propose_wrappers(pool, (Stretch){piece, atom}, 0);
    } else {
        propose_wrappers(pool, (Stretch){piece, application}, 1);
    }
    if (!piece_is_argument(piece) && atom != application && (pool->symptoms.shapes & SHAPE_REF)) {
        propose_wrapper(pool, &WRAPPERS[0], (Stretch){piece, atom}, 0);
    }
    if (!piece_is_argument(piece) && operands != application) {
        propose_wrappers(pool, (Stretch){piece, operands}, 2);
    }
}
