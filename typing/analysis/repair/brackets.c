/* Parentheses that are missing, needless or misplaced, and brackets of the wrong kind. */
#include "typing/analysis/repair/edits.h"
#include "typing/core/shapes.h"

static const Wording MISSING = {"`$1` needs parentheses", "Put `$1` in parentheses"};
static const Wording TAKES_ARMS = {"this `$3` takes the arms that follow it; it needs parentheses",
                                   "Put `$1` in parentheses"};
static const Wording NEEDLESS = {"the parentheses around `$1` make it one argument",
                                 "Remove the parentheses"};
static const Wording NO_LIST = {"`$1` should not be in a list", "Remove the brackets"};
static const Wording MISPLACED = {"this `$1` is in the wrong place", "Move the `$1`"};
static const Wording FOR_LIST = {"a list is written in square brackets", "Change to `[...]`"};
static const Wording FOR_TUPLE = {"these should be parentheses, and not a list",
                                  "Change to `(...)`"};

enum { LONGEST_GROUP = 40, LONGEST_MATCH = 400, FURTHEST_MOVE = 6 };

/* What a phrase that is being extended has passed so far. */
typedef struct Extent {
    int operators;
    int open_ifs;
    bool has_keyword;
    bool is_sequence;
    bool awaits_arrow;
    const Piece *match;    /* The keyword of the first. */
    const Piece *last_bar; /* The last to start a line. */
} Extent;

/* Takes a piece that is no atom into the phrase. Returns false if the phrase must end before it. */
static bool extend(Extent *extent, const Piece *piece, bool is_of_syntax) {
    if (piece_is_operator(piece)) {
        extent->operators++;
        return true;
    }
    extent->has_keyword = true;
    switch (piece->kind) {
    case TOKEN_COMMA:
    case TOKEN_SEMICOLON:
        extent->is_sequence = true;
        return !extent->open_ifs && (is_of_syntax || piece->kind == TOKEN_SEMICOLON);
    case TOKEN_IF:
        return ++extent->open_ifs;
    case TOKEN_THEN:
        return extent->open_ifs;
    case TOKEN_ELSE:
        return extent->open_ifs--;
    case TOKEN_CASE:
    case TOKEN_FN:
    case TOKEN_HANDLE:
        extent->match = extent->match ? extent->match : piece;
        extent->awaits_arrow = true;
        return true;
    case TOKEN_BAR:
        extent->last_bar = piece_starts_line(piece) ? piece : extent->last_bar;
        /* fallthrough */
    case TOKEN_OF:
    case TOKEN_DOUBLE_ARROW:
        extent->awaits_arrow = piece->kind != TOKEN_DOUBLE_ARROW;
        return extent->match;
    default:
        return piece->kind == TOKEN_RAISE || piece->kind == TOKEN_WHILE || piece->kind == TOKEN_DO;
    }
}

/* Whether the indentation says that the bar belongs to a match further out. */
static bool is_outdented(const Extent *extent, const Piece *bar) {
    return piece_starts_line(bar) &&
           (extent->last_bar ? bar->column < extent->last_bar->column
                             : bar->column <= extent->match->line->column);
}

static void enclose(Pool *pool, Slip slip, Stretch stretch) {
    Candidate *candidate = pool_add(pool, slip, stretch);
    candidate_prefix(candidate, stretch.first, "(");
    candidate_suffix(candidate, stretch.last, ")");
}

/* 0 if parentheses would change nothing. */
static int grouping_cost(const Extent *extent, Stretch stretch) {
    const Piece *after = stretch.last + 1;
    bool is_argument = piece_is_argument(stretch.first);
    bool is_operand = piece_is_operator(stretch.first - 1) || piece_is_operator(after);
    bool is_applied = piece_starts_atom(after);
    if (extent->is_sequence) {
        return is_argument || is_applied || piece_is_operator(after)
                   ? 0
                   : 11 + (piece_starts_atom(stretch.first) ? 0 : 3);
    }
    if (extent->has_keyword) {
        bool is_cut = is_applied || piece_is_operator(after);
        return is_argument || is_operand || is_applied ? 10 + (is_cut ? 3 : 0) : 0;
    }
    if (!is_argument && !(extent->operators && (is_operand || is_applied))) {
        return 0;
    }
    return 10 + (extent->operators < 3 ? 2 * extent->operators : 6) + is_applied;
}

static void propose_group(Pool *pool, const Extent *extent, Stretch stretch) {
    const Piece *after = stretch.last + 1;
    if (extent->match && after->kind == TOKEN_BAR && !piece_is_argument(stretch.first) &&
        !piece_is_operator(stretch.first - 1)) {
        int cost = is_outdented(extent, after) ? 8 : 15;
        bool starts_there = extent->match == stretch.first || extent->match->kind == TOKEN_HANDLE;
        enclose(
            pool,
            (Slip){&TAKES_ARMS, cost + (starts_there ? 0 : 4), .detail = extent->match->name->text},
            stretch);
        return;
    }
    int cost = grouping_cost(extent, stretch);
    if (cost) {
        enclose(pool, (Slip){&MISSING, cost, .kin = &MISSING}, stretch);
    }
}

void propose_parentheses(Pool *pool, const Piece *piece) {
    Extent extent = {0};
    const Piece *at = piece;
    for (int steps = 0;
         piece_starts_phrase(piece) && steps < (extent.has_keyword ? LONGEST_MATCH : LONGEST_GROUP);
         steps++, at++) {
        const Piece *last = atom_end(at);
        /* That would make a function's result type into its parameter's. */
        if (at->kind == TOKEN_COLON && at->is_in_pattern && at[-1].partner) {
            return;
        }
        if (!last && !extend(&extent, at, pool->symptoms.is_of_syntax)) {
            return;
        }
        if (last && at != piece && !extent.open_ifs && !extent.awaits_arrow) {
            propose_group(pool, &extent, (Stretch){piece, last});
        }
        at = last ? last : at;
    }
}

static void replace_brackets(Pool *pool, Slip slip, const Piece *opener, const char *left,
                             const char *right) {
    Candidate *candidate = pool_add(pool, slip, (Stretch){opener, opener->partner});
    candidate_replace(candidate, alone(opener), left);
    candidate_replace(candidate, alone(opener->partner), right);
}

static void propose_move(Pool *pool, const Piece *bracket, const Piece *to) {
    Candidate *candidate =
        pool_add(pool, (Slip){.wording = &MISPLACED, .cost = 17}, alone(bracket));
    if (to > bracket) {
        candidate_remove(candidate, alone(bracket));
    }
    if (bracket->kind == TOKEN_LEFT_PARENTHESIS) {
        candidate_prefix(candidate, to, "(");
    } else {
        candidate_suffix(candidate, to, ")");
    }
    if (to < bracket) {
        candidate_remove(candidate, alone(bracket));
    }
}

/* Over the atoms on one side of it, and the operators and commas between them. */
static void propose_moves(Pool *pool, const Piece *bracket, int direction) {
    bool is_opener = bracket->kind == TOKEN_LEFT_PARENTHESIS;
    const Piece *at = bracket + direction;
    for (int count = 0; count < FURTHEST_MOVE; at += direction) {
        const Piece *other = direction > 0 ? atom_end(at) : atom_start(at);
        if (!other &&
            (at->kind == TOKEN_COLON || (!piece_is_operator(at) && at->kind != TOKEN_COMMA))) {
            return;
        }
        const Piece *edge = !other ? NULL : (direction > 0) == is_opener ? at : other;
        if (edge && edge != bracket + (is_opener ? 1 : -1)) {
            propose_move(pool, bracket, edge);
            count++;
        }
        at = other ? other : at;
    }
}

void propose_rebracketing(Pool *pool, const Piece *piece) {
    bool is_round = piece->kind == TOKEN_LEFT_PARENTHESIS;
    if (piece->partner && (is_round || piece->kind == TOKEN_RIGHT_PARENTHESIS)) {
        propose_moves(pool, piece, 1);
        propose_moves(pool, piece, -1);
    }
    if (!piece->partner || (!is_round && piece->kind != TOKEN_LEFT_BRACKET)) {
        return;
    }
    Components parts = components_of(piece);
    bool has_list = pool->symptoms.shapes & SHAPE_LIST;
    if (parts.count == 1 && is_round && !stretch_is_atom(parts.items[0]) &&
        operands_end(piece + 1) == parts.items[0].last) {
        replace_brackets(pool, (Slip){.wording = &NEEDLESS, .cost = 15}, piece, "", "");
    } else if (parts.count == 1 && !is_round && has_list) {
        bool is_bare =
            stretch_is_atom(parts.items[0]) ||
            (!piece_is_argument(piece) && application_end(piece + 1) == parts.items[0].last);
        replace_brackets(pool, (Slip){.wording = &NO_LIST, .cost = 13}, piece, is_bare ? "" : "(",
                         is_bare ? "" : ")");
    } else if (parts.count > 1 && has_list) {
        replace_brackets(pool, (Slip){.wording = is_round ? &FOR_LIST : &FOR_TUPLE, .cost = 12},
                         piece, is_round ? "[" : "(", is_round ? "]" : ")");
    }
}
