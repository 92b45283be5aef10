/* Habits from other languages that no small edit replaces. */
#include "typing/analysis/repair/edits.h"

static const struct {
    const char *written;
    const char *advice;
} ADVICE[] = {
    {"**", "Standard ML has no operator for powers; `Math.pow (x, y)` is for reals"},
    {"+=", "`+=` is from C; a variable never changes, and a cell is updated with `r := !r + 1`"},
    {"-=", "`-=` is from C; a variable never changes, and a cell is updated with `r := !r - 1`"},
    {"++", "`++` is from C; a variable never changes, and a cell is updated with `r := !r + 1`"},
    {"?", "`a ? b : c` is from C; Standard ML writes `if a then b else c`"},
    {"$", "`$` is from Haskell; Standard ML puts the argument in parentheses"},
    {"for", "Standard ML has no `for`; use recursion, `app` or `List.tabulate`"},
};

static bool is_number(const Piece *piece) {
    return piece->kind == TOKEN_INTEGER || piece->kind == TOKEN_REAL;
}

const char *advice_for(const Manuscript *manuscript, const Piece *piece) {
    if (piece_is(manuscript, piece, "^") && is_number(piece + 1) &&
        piece[-1].kind != TOKEN_STRING) {
        return "`^` joins strings; for a power write `x * x`, or `Math.pow (x, y)` for reals";
    }
    for (size_t i = 0; !piece->is_infix && i < COUNT_OF(ADVICE); i++) {
        if (piece_is(manuscript, piece, ADVICE[i].written)) {
            return ADVICE[i].advice;
        }
    }
    return NULL;
}
