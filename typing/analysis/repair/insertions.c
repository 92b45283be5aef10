/* A token that is missing. */
#include "typing/analysis/repair/edits.h"
#include "typing/analysis/repair/gaps.h"
#include "typing/core/shapes.h"
#include "typing/syntax/recovery.h"

#include <string.h>

static const Wording BEFORE = {"`$2` is missing before `$1`", "Insert `$2` before `$1`"};
static const Wording AFTER = {"`$2` is missing after `$1`", "Insert `$2` after `$1`"};

static const Insertion INSERTIONS[] = {
    {")", TOKEN_RIGHT_PARENTHESIS, CLOSES, 7, false},
    {"]", TOKEN_RIGHT_BRACKET, CLOSES, 7, false},
    {"}", TOKEN_RIGHT_BRACE, CLOSES, 7, false},
    {"(", TOKEN_LEFT_PARENTHESIS, OPENS, 8, false},
    {"[", TOKEN_LEFT_BRACKET, OPENS, 8, false},
    {"{", TOKEN_LEFT_BRACE, OPENS, 8, false},
    {" end ", TOKEN_END, DIVIDES, 7, false},
    {" in ", TOKEN_IN, DIVIDES, 8, false},
    {" let ", TOKEN_LET, DECLARES, 9, false},
    {" local ", TOKEN_LOCAL, DECLARES, 10, false},
    {" struct ", TOKEN_STRUCT, DECLARES, 9, false},
    {" sig ", TOKEN_SIG, DECLARES, 9, false},
    {" val ", TOKEN_VAL, DECLARES, 8, true},
    {" fun ", TOKEN_FUN, DECLARES, 8, true},
    {" and ", TOKEN_AND, DECLARES, 13, true},
    {" datatype ", TOKEN_DATATYPE, DECLARES, 10, true},
    {" type ", TOKEN_TYPE, DECLARES, 10, true},
    {" exception ", TOKEN_EXCEPTION, DECLARES, 10, true},
    {" structure ", TOKEN_STRUCTURE, DECLARES, 10, true},
    {" signature ", TOKEN_SIGNATURE, DECLARES, 10, true},
    {" functor ", TOKEN_FUNCTOR, DECLARES, 12, true},
    {" open ", TOKEN_OPEN, DECLARES, 12, true},
    {" val _ = ", TOKEN_VAL, DECLARES, 14, true},
    {" rec ", TOKEN_REC, QUALIFIES, 9, true},
    {" op ", TOKEN_OP, QUALIFIES, 9, true},
    {" if ", TOKEN_IF, OPENS, 9, false},
    {" case ", TOKEN_CASE, OPENS, 9, false},
    {" fn ", TOKEN_FN, OPENS, 9, false},
    {" while ", TOKEN_WHILE, OPENS, 9, false},
    {" raise ", TOKEN_RAISE, OPENS, 12, true},
    {"#", TOKEN_HASH, OPENS, 10, true},
    {" then ", TOKEN_THEN, JOINS, 8, false},
    {" else ", TOKEN_ELSE, JOINS, 8, false},
    {" else () ", TOKEN_ELSE, CLOSES, 13, false},
    {" do ", TOKEN_DO, JOINS, 8, false},
    {" of ", TOKEN_OF, JOINS, 8, false},
    {" | ", TOKEN_BAR, JOINS, 8, true},
    {" = ", TOKEN_EQUALS, JOINS, 9, false},
    {" => ", TOKEN_DOUBLE_ARROW, JOINS, 8, false},
    {" => fn ", TOKEN_DOUBLE_ARROW, JOINS, 13, true},
    {" handle ", TOKEN_HANDLE, JOINS, 13, false},
    {", ", TOKEN_COMMA, JOINS, 10, true},
    {"; ", TOKEN_SEMICOLON, JOINS, 10, true},
    {" : ", TOKEN_COLON, JOINS, 11, true},
    {" -> ", TOKEN_ARROW, JOINS, 13, true},
    {" as ", TOKEN_AS, JOINS, 15, true},
    {" andalso ", TOKEN_ANDALSO, JOINS, 17, true},
    {" orelse ", TOKEN_ORELSE, JOINS, 19, true},
    {" = ", TOKEN_IDENTIFIER, JOINS, 22, true},
    {" :: ", TOKEN_IDENTIFIER, JOINS, 12, true},
    {" ^ ", TOKEN_IDENTIFIER, JOINS, 12, true},
    {" @ ", TOKEN_IDENTIFIER, JOINS, 14, true},
    {" := ", TOKEN_IDENTIFIER, JOINS, 15, true},
    {" * ", TOKEN_IDENTIFIER, JOINS, 16, true},
    {" + ", TOKEN_IDENTIFIER, JOINS, 17, true},
    {" - ", TOKEN_IDENTIFIER, JOINS, 19, true},
    {" o ", TOKEN_IDENTIFIER, JOINS, 20, true},
};

static bool may_precede_declaration(const Piece *piece) {
    return piece_ends_atom(piece) || token_opens_block(piece->kind) ||
           piece->kind == TOKEN_SEMICOLON || piece->kind == TOKEN_IN || piece->kind == TOKEN_WITH;
}

static bool starts_declaration(const Piece *piece) {
    return token_starts_declaration(piece->kind) || token_starts_specification(piece->kind);
}

static bool may_follow_joiner(const Piece *piece) {
    return piece_starts_phrase(piece) || piece->kind == TOKEN_STRUCT || piece->kind == TOKEN_SIG ||
           piece->kind == TOKEN_ELLIPSIS || piece->kind == TOKEN_DATATYPE;
}

static bool is_opening_bracket(const Piece *piece) {
    return piece->kind >= TOKEN_LEFT_PARENTHESIS && piece->kind <= TOKEN_LEFT_VECTOR;
}

static bool fits(const Insertion *insertion, const Piece *next) {
    const Piece *previous = next - 1;
    switch (insertion->role) {
    case OPENS:
        return previous->kind != TOKEN_OP && previous->kind != TOKEN_HASH &&
               (piece_starts_phrase(next) ||
                (next->kind >= TOKEN_RIGHT_PARENTHESIS && next->kind <= TOKEN_RIGHT_BRACE));
    case CLOSES:
        return piece_ends_atom(previous) || is_opening_bracket(previous);
    case JOINS:
        return piece_ends_atom(previous) && may_follow_joiner(next);
    case DECLARES:
        return token_opens_block(insertion->kind)
                   ? starts_declaration(next)
                   : may_precede_declaration(previous) && piece_starts_phrase(next);
    case DIVIDES:
        return may_precede_declaration(previous);
    default:
        return insertion->kind == TOKEN_OP ? next->is_infix || next->kind == TOKEN_EQUALS
                                           : previous->kind == TOKEN_VAL;
    }
}

static void propose(Pool *pool, const Gap *gap, const Insertion *insertion, Slip slip) {
    const Manuscript *manuscript = pool->manuscript;
    const Piece *next = gap->next;
    bool leads = gap_leads(manuscript, gap, insertion);
    bool is_before = next == manuscript->first ||
                     (leads && next < manuscript->end && insertion->kind != TOKEN_END);
    slip.cost += gap_cost(gap, insertion);
    slip.wording = is_before ? &BEFORE : &AFTER;
    Candidate *candidate =
        pool_add(pool, slip, (Stretch){next == manuscript->first ? next : next - 1, next});
    if (!candidate) {
        return;
    }
    const char *text = insertion->text + insertion_is_spaced(insertion);
    size_t length = strlen(text);
    const char *word = arena_copy_text(&pool->arena, text, length - (text[length - 1] == ' '));
    candidate->slip.word = word;
    candidate->subject = next[is_before ? 0 : -1].span;
    gap_fill(gap, insertion, word, candidate);
}

static bool is_enclosed(const Piece *next) {
    for (const Piece *at = next - 1; at > next->item; at--) {
        if (at->partner >= next) {
            return true;
        }
    }
    return false;
}

/* Some tokens make a program of almost any text, and so need a reason. */
static bool is_plausible(const Pool *pool, const Insertion *insertion, const Piece *next) {
    bool is_level = piece_starts_line(next) && next->column <= next[-1].line->column + 1;
    switch (insertion->kind) {
    case TOKEN_SEMICOLON:
        return is_level || is_enclosed(next);
    case TOKEN_OP:
        if (!pool->symptoms.is_of_syntax && !(pool->symptoms.shapes & SHAPE_FUNCTION)) {
            return false;
        }
        return !piece_ends_atom(next - 1) ||
               (application_start(next - 1) == next - 1 && piece_starts_atom(next + 1));
    case TOKEN_HASH:
        return next->is_unbound && manuscript_count(pool->manuscript, next->name) > 1;
    default:
        return insertion->role != DECLARES || pool->symptoms.is_of_syntax || is_level ||
               next[-1].kind == TOKEN_SEMICOLON;
    }
}

static bool is_called_for(const Pool *pool, const Insertion *insertion, const Piece *next) {
    if (token_is_paired(insertion->kind) &&
        manuscript_lack(pool->manuscript, insertion->kind) <= 0) {
        return false;
    }
    /* In a clause's head, an operator would become the function's name. */
    bool is_in_head = next[-2].kind == TOKEN_FUN || next[-2].kind == TOKEN_AND;
    if (insertion->kind == TOKEN_IDENTIFIER && next->is_in_pattern &&
        (is_in_head || !(strstr(insertion->text, "::") || strchr(insertion->text, '*')))) {
        return false;
    }
    return (pool->symptoms.is_of_syntax || insertion->may_parse) &&
           is_plausible(pool, insertion, next);
}

void propose_insertions(Pool *pool, const Piece *piece) {
    Gap gap = gap_before(pool->manuscript, piece);
    for (size_t i = 0; i < COUNT_OF(INSERTIONS); i++) {
        const Insertion *insertion = &INSERTIONS[i];
        if (fits(insertion, piece) && is_called_for(pool, insertion, piece)) {
            propose(pool, &gap, insertion, (Slip){.cost = insertion->cost, .kin = insertion});
        }
    }
}

void propose_operand(Pool *pool, Slip slip, const Piece *piece) {
    Gap gap = gap_before(pool->manuscript, piece);
    bool follows = piece_ends_atom(piece - 1) || (gap.breaks_line && !gap.is_shifted);
    Insertion operand = {arena_format(&pool->arena, " %s ", slip.word), TOKEN_UNDERSCORE,
                         follows ? CLOSES : OPENS, 0, true};
    propose(pool, &gap, &operand, slip);
}
