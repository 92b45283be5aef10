/* A token that is missing. */
#include "typing/analysis/repair/edits.h"
#include "typing/support/lines.h"
#include "typing/syntax/recovery.h"

#include <string.h>

static const Wording BEFORE = {"`$2` is missing before `$1`", "Insert `$2` before `$1`"};
static const Wording AFTER = {"`$2` is missing after `$1`", "Insert `$2` after `$1`"};

typedef enum Role {
    OPENS,     /* An operand follows it. */
    CLOSES,    /* It follows one. */
    JOINS,     /* Both. */
    DECLARES,  /* It starts a declaration, or a list of them. */
    DIVIDES,   /* It follows declarations. */
    QUALIFIES, /* It follows a keyword, or goes before an operator. */
} Role;

typedef struct Insertion {
    const char *text; /* With the spaces that it would like. */
    TokenKind kind;
    Role role;
    uint8_t cost;
    bool may_parse; /* Its absence need not be a syntax error. */
} Insertion;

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

/* Where it could stand */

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

/* What the layout says */

/* The gap before a piece, and the traces that a lost token may have left in it. */
typedef struct Gap {
    const Piece *next;
    Span span;
    bool breaks_line;
    bool is_wide;     /* Two spaces within a line. */
    bool has_trail;   /* A space ends the line before. */
    bool is_shifted;  /* The next line is one space further in than its neighbours suggest. */
    uint32_t vacancy; /* The end of a line in it that has nothing but indentation; or 0. */
    const char *line_end;
} Gap;

static bool is_shifted(const Manuscript *manuscript, const Piece *piece) {
    enum { NEIGHBOURS = 6 };
    bool has_left_neighbour = piece->column == 1;
    bool has_same_parity = false;
    const Piece *at = piece;
    for (int i = 0; i < NEIGHBOURS && at > manuscript->first; i++) {
        at = at[-1].line;
    }
    for (int i = 0; i <= 2 * NEIGHBOURS && at < manuscript->end; at++) {
        if (piece_starts_line(at) && at != piece) {
            if (at->column == piece->column) {
                return false;
            }
            has_left_neighbour |= at->column + 1 == piece->column;
            has_same_parity |= at->column % 2 == piece->column % 2;
            i++;
        }
    }
    return piece->column && (has_left_neighbour || !has_same_parity);
}

static uint32_t find_vacancy(const char *text, Span gap) {
    for (uint32_t at = gap.start; at < gap.end; at++) {
        uint32_t indented = at + 1 + (uint32_t)strspn(text + at + 1, " \t");
        if (text[at] == '\n' && indented > at + 1 &&
            (text[indented] == '\r' || text[indented] == '\n')) {
            return indented;
        }
    }
    return 0;
}

static Gap gap_before(const Manuscript *manuscript, const Piece *next) {
    const char *text = manuscript->source->text;
    Gap gap = {.next = next, .span = {next[-1].span.end, next->span.start}};
    const char *start = text + gap.span.start;
    size_t spaces = strspn(start, " ");
    gap.breaks_line = piece_starts_line(next);
    gap.is_wide = !gap.breaks_line && spaces == 2;
    gap.has_trail = spaces && (start[spaces] == '\r' || start[spaces] == '\n');
    gap.line_end = manuscript->line_end;
    if (gap.breaks_line) {
        gap.is_shifted =
            next < manuscript->end && is_shifted(manuscript, next) && text[gap.span.end - 1] == ' ';
        gap.vacancy = find_vacancy(text, gap.span);
    }
    return gap;
}

static bool is_spaced(const Insertion *insertion) {
    return insertion->text[0] == ' ';
}

/* Whether it goes on the later line, if its gap has a line break. */
static bool leads_line(const Manuscript *manuscript, const Insertion *insertion, const Gap *gap) {
    TokenKind kind = insertion->kind;
    if (insertion->role != JOINS && !token_opens_block(kind)) {
        return insertion->role != CLOSES;
    }
    if (is_spaced(insertion) && gap->is_shifted != gap->has_trail) {
        return gap->is_shifted;
    }
    int habit = manuscript->line_start_counts[kind] - manuscript->line_end_counts[kind];
    return kind == TOKEN_BAR || kind == TOKEN_ELSE || kind == TOKEN_HANDLE ||
           (kind != TOKEN_IDENTIFIER && habit > 0);
}

/* The block that an `in` or `end` before `next` would belong to, or NULL. */
static const Piece *open_block(const Manuscript *manuscript, const Piece *next) {
    size_t depth = 0;
    for (const Piece *at = next - 1; at >= manuscript->first; at--) {
        if (token_opens_block(at->kind) && !depth--) {
            return at;
        }
        depth += at->kind == TOKEN_END;
    }
    return NULL;
}

/* Whether the line before the gap, or the one after it, has a comma at one of its ends. */
static bool is_among_commas(const Piece *next) {
    const Piece *after = next + 1;
    while (!piece_starts_line(after)) {
        after++;
    }
    const Piece *before = next[-1].line;
    return before->kind == TOKEN_COMMA || before[-1].kind == TOKEN_COMMA ||
           after->kind == TOKEN_COMMA || after[-1].kind == TOKEN_COMMA;
}

/* Parentheses around one name. */
static bool groups_nothing(TokenKind kind, const Piece *next) {
    return kind == TOKEN_LEFT_PARENTHESIS && !piece_is_argument(next) && atom_end(next) == next &&
           next[1].kind == TOKEN_RIGHT_PARENTHESIS;
}

static int layout_cost(const Insertion *insertion, const Gap *gap) {
    enum { TRACE = -3, MISPLACED = 5, UNUSUAL = 2 };
    TokenKind kind = insertion->kind;
    bool is_traced = is_spaced(insertion) && (gap->is_wide || gap->is_shifted || gap->has_trail);
    int cost = is_traced || (gap->vacancy && token_is_paired(kind)) ? TRACE : 0;
    if (insertion->role == DECLARES && !token_opens_block(kind) && !gap->breaks_line) {
        TokenKind previous = gap->next[-1].kind;
        cost += token_opens_block(previous) || previous == TOKEN_SEMICOLON ? 0 : MISPLACED;
    }
    bool likes_break = kind == TOKEN_BAR || kind == TOKEN_SEMICOLON || insertion->role == DIVIDES;
    cost += groups_nothing(kind, gap->next) ? UNUSUAL : 0;
    cost += likes_break && !gap->breaks_line ? UNUSUAL : 0;
    cost += kind == TOKEN_COMMA && gap->breaks_line && !is_among_commas(gap->next) ? -TRACE : 0;
    /* Two lines at one indentation are two steps, and not two operands. */
    bool is_level = gap->breaks_line && gap->next->column <= gap->next[-1].line->column;
    return cost + (is_level && kind == TOKEN_IDENTIFIER ? UNUSUAL : 0);
}

/* Making the change */

static void put_on_own_line(Candidate *candidate, const Gap *gap, const char *word) {
    const Piece *opener = open_block(candidate->manuscript, gap->next);
    if (!opener || opener->line == gap->next[-1].line) {
        candidate_suffix(candidate, gap->next - 1, arena_format(candidate->arena, " %s", word));
        return;
    }
    const char *text = candidate->manuscript->source->text;
    uint32_t line = margin_start(text, opener->span.start);
    int indentation = (int)strspn(text + line, " \t");
    /* A `let` with a declaration beside it starts a column of its own. */
    int overhang = piece_starts_line(opener + 1) ? 0 : (int)(opener->column - opener->line->column);
    uint32_t at = gap->span.start + (uint32_t)strcspn(text + gap->span.start, "\r\n(");
    at = text[at] == '(' || at > gap->span.end ? gap->span.start : at;
    candidate_splice(candidate, (Span){at, at},
                     arena_format(candidate->arena, "%s%.*s%*s%s", gap->line_end, indentation,
                                  text + line, overhang, "", word));
}

/* A bar stands to the left of the patterns that it separates. */
static uint32_t outdent_for_bar(const Gap *gap, const char *text) {
    const Piece *next = gap->next;
    bool has_room =
        next->column >= next->item->column + 4 && !strncmp(text + next->span.start - 2, "  ", 2);
    return has_room ? 2 : 0;
}

static void put_at_line_start(Candidate *candidate, const Gap *gap, const Insertion *insertion) {
    const char *text = candidate->manuscript->source->text;
    uint32_t start = gap->span.end;
    if (gap->is_shifted && insertion->text[strlen(insertion->text) - 1] == ' ') {
        candidate_splice(candidate, (Span){start - 1, start - 1}, insertion->text);
    } else if (insertion->kind == TOKEN_BAR && gap->next->column <= gap->next->item->column) {
        candidate_prefix(candidate, gap->next, "  | ");
    } else {
        uint32_t outdent = insertion->kind == TOKEN_BAR ? outdent_for_bar(gap, text) : 0;
        candidate_splice(candidate, (Span){start - outdent, start}, insertion->text);
    }
}

static void put(Candidate *candidate, const Gap *gap, const Insertion *insertion, bool leads,
                const char *word) {
    if (gap->vacancy && insertion->kind != TOKEN_IDENTIFIER) {
        candidate_splice(candidate, (Span){gap->vacancy, gap->vacancy}, word);
    } else if (gap->breaks_line && insertion->role == DIVIDES && !gap->is_shifted) {
        put_on_own_line(candidate, gap, word);
    } else if (gap->breaks_line && leads) {
        put_at_line_start(candidate, gap, insertion);
    } else if (is_spaced(insertion) && (gap->is_wide || gap->has_trail)) {
        candidate_splice(candidate, (Span){gap->span.start + 1, gap->span.start + 1},
                         insertion->text);
    } else if (leads) {
        candidate_prefix(candidate, gap->next, insertion->text);
    } else {
        candidate_suffix(candidate, gap->next - 1, insertion->text);
    }
}

static void propose(Pool *pool, const Gap *gap, const Insertion *insertion, Slip slip) {
    const Manuscript *manuscript = pool->manuscript;
    const Piece *next = gap->next;
    bool leads = gap->breaks_line ? leads_line(manuscript, insertion, gap)
                                  : insertion->role != CLOSES && insertion->role != JOINS;
    bool is_before = next == manuscript->first ||
                     (leads && next < manuscript->end && insertion->kind != TOKEN_END);
    slip.cost += layout_cost(insertion, gap);
    slip.wording = is_before ? &BEFORE : &AFTER;
    Candidate *candidate =
        pool_add(pool, slip, (Stretch){next == manuscript->first ? next : next - 1, next});
    if (!candidate) {
        return;
    }
    const char *text = insertion->text + is_spaced(insertion);
    size_t length = strlen(text);
    const char *word = arena_copy_text(&pool->arena, text, length - (text[length - 1] == ' '));
    candidate->slip.word = word;
    candidate->subject = next[is_before ? 0 : -1].span;
    put(candidate, gap, insertion, leads, word);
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
