#include "typing/analysis/repair/advice.h"

#include "typing/analysis/repair/edits.h"

/* In points. */
enum { SURE_HABIT = 4, NEXT_TO_ERROR = 2, SAME_PHRASE = 8 };

/* Habits that no small edit replaces. */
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

static const char *advice_at(const Manuscript *manuscript, const Piece *piece) {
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

static const char *find_advice(const Lead *lead, int reach) {
    const char *advice = NULL;
    for (const Piece *piece = lead->first; piece <= lead->last && !advice; piece++) {
        advice = piece->remoteness <= reach ? advice_at(lead->manuscript, piece) : NULL;
    }
    return advice;
}

/* A word of another language may be an ordinary name in broken text. */
static bool is_sure(const Candidate *habit, bool is_of_syntax) {
    const Piece *piece = manuscript_find(habit->manuscript, habit->subject.start);
    bool is_word = piece->kind == TOKEN_IDENTIFIER && !name_is_symbolic(piece->name);
    return !is_word || piece->is_unbound ||
           (is_of_syntax && (piece_starts_line(piece) || piece[-1].kind == TOKEN_EQUALS));
}

static const Candidate *find_habit(Pool *pool, const Lead *lead) {
    for (const Piece *piece = lead->first; piece <= lead->last; piece++) {
        propose_habits(pool, piece);
        propose_lexical(pool, piece);
        propose_rewrites(pool, piece);
    }
    const Candidate *habit = pool_take(pool);
    while (habit && !(habit->slip.is_habit && is_sure(habit, pool->symptoms.is_of_syntax))) {
        habit = pool_take(pool);
    }
    return habit;
}

const char *advice_for(const Workshop *workshop, Manuscripts *manuscripts, Arena *arena) {
    const Fault *target = workshop->target;
    Leads leads = leads_nearby(manuscripts, workshop);
    Pool pool = {.symptoms = symptoms_of(manuscripts, workshop, false),
                 .manuscript = leads.items->manuscript,
                 .most_cost = SURE_HABIT,
                 .most_points = SURE_HABIT + (target->is_of_syntax ? SAME_PHRASE : 0)};
    const Candidate *habit = find_habit(&pool, leads.items);
    const char *advice =
        habit ? candidate_word(habit, habit->slip.wording->message, arena)
              : find_advice(leads.items, fault_is_unbound_name(target) ? 0 : NEXT_TO_ERROR);
    pool_release(&pool);
    leads_release(&leads);
    return advice;
}
