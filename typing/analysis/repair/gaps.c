#include "typing/analysis/repair/gaps.h"

#include "typing/support/lines.h"
#include "typing/syntax/recovery.h"

#include <string.h>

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

Gap gap_before(const Manuscript *manuscript, const Piece *next) {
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

bool gap_leads(const Manuscript *manuscript, const Gap *gap, const Insertion *insertion) {
    if (!gap->breaks_line) {
        return insertion->role != CLOSES && insertion->role != JOINS;
    }
    TokenKind kind = insertion->kind;
    if (insertion->role != JOINS && !token_opens_block(kind)) {
        return insertion->role != CLOSES;
    }
    if (insertion_is_spaced(insertion) && gap->is_shifted != gap->has_trail) {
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

int gap_cost(const Gap *gap, const Insertion *insertion) {
    enum { TRACE = -3, MISPLACED = 5, UNUSUAL = 2 };
    TokenKind kind = insertion->kind;
    bool is_traced =
        insertion_is_spaced(insertion) && (gap->is_wide || gap->is_shifted || gap->has_trail);
    int cost = is_traced || (gap->vacancy && token_is_paired(kind)) ? TRACE : 0;
    if (insertion->role == DECLARES && !token_opens_block(kind) && !gap->breaks_line) {
        TokenKind previous = gap->next[-1].kind;
        cost += token_opens_block(previous) || previous == TOKEN_SEMICOLON ? 0 : MISPLACED;
    }
    bool likes_break = kind == TOKEN_BAR || kind == TOKEN_SEMICOLON || insertion->role == DIVIDES;
    cost += groups_nothing(kind, gap->next) ? UNUSUAL : 0;
    cost += kind == TOKEN_IN && token_opens_block(gap->next[-1].kind) ? MISPLACED : 0;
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

void gap_fill(const Gap *gap, const Insertion *insertion, const char *word, Candidate *candidate) {
    bool leads = gap_leads(candidate->manuscript, gap, insertion);
    if (gap->vacancy && insertion->kind != TOKEN_IDENTIFIER) {
        candidate_splice(candidate, (Span){gap->vacancy, gap->vacancy}, word);
    } else if (gap->breaks_line && insertion->role == DIVIDES && !gap->is_shifted) {
        put_on_own_line(candidate, gap, word);
    } else if (gap->breaks_line && leads) {
        put_at_line_start(candidate, gap, insertion);
    } else if (insertion_is_spaced(insertion) && (gap->is_wide || gap->has_trail)) {
        candidate_splice(candidate, (Span){gap->span.start + 1, gap->span.start + 1},
                         insertion->text);
    } else if (leads) {
        candidate_prefix(candidate, gap->next, insertion->text);
    } else {
        candidate_suffix(candidate, gap->next - 1, insertion->text);
    }
}
