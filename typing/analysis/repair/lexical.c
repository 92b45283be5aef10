/* A string or comment that is left open, and constants and characters that Standard ML lacks. */
#include "typing/analysis/repair/edits.h"
#include "typing/support/lookalike.h"
#include "typing/support/utf8.h"
#include "typing/support/words.h"

#include <ctype.h>
#include <string.h>

static const Wording NUMBER = {"Standard ML writes the number `$1` as `$2`", "Change to `$2`"};
static const Wording UNCLOSED = {"`$2` is missing, to close this $3", "Insert `$2`"};
static const Wording UNOPENED = {"`$2` is missing before `$1`", "Insert `$2`"};
static const Wording TIMES = {"`(*` opens a comment, so multiplication is written `$2`",
                              "Change to `$2`"};
static const Wording PASTED = {"$3 is not part of Standard ML", "Replace it with ASCII"};

enum { LONGEST_OPEN_COMMENT = 4000, MOST_CLOSINGS = 16 };

static Slip malformed(const Wording *wording, const char *word, const char *detail) {
    return (Slip){wording, 4, word, detail, wording, true};
}

static void propose_number(Pool *pool, Stretch stretch, const char *text) {
    candidate_replace(pool_add(pool, malformed(&NUMBER, text, NULL), stretch), stretch, text);
}

static void propose_radix(Pool *pool, Stretch stretch, const char *suffix) {
    int base = strchr("bB", suffix[0])   ? 2
               : strchr("oO", suffix[0]) ? 8
               : strchr("xX", suffix[0]) ? 16
                                         : 0;
    char *end = NULL;
    unsigned long value = base && suffix[1] ? strtoul(suffix + 1, &end, base) : 0;
    if (end && !*end && value <= UINT32_MAX) {
        propose_number(pool, stretch, arena_format(&pool->arena, "0x%lX", value));
    }
}

/* For a number that something follows without a space. */
static void propose_suffixes(Pool *pool, const Piece *piece) {
    const char *number = pool_text(pool, alone(piece));
    const char *suffix = pool_text(pool, alone(piece + 1));
    Stretch both = {piece, piece + 1};
    bool is_whole = piece->kind == TOKEN_INTEGER;
    if (is_whole && (!strcmp(suffix, ".") || is_among(suffix, "f F d D"))) {
        propose_number(pool, both, arena_format(&pool->arena, "%s.0", number));
    } else if (is_among(suffix, "f F d D l L u U n")) {
        propose_number(pool, both, number);
    } else if (is_among(suffix, "e E") && piece[3].kind == TOKEN_INTEGER &&
               piece_is_glued(piece + 2)) {
        bool is_negative = piece_is(pool->manuscript, piece + 2, "-");
        propose_number(pool, (Stretch){piece, piece + 3},
                       arena_format(&pool->arena, "%s%s%s%s", number, suffix,
                                    is_negative ? "~" : "", pool_text(pool, alone(piece + 3))));
    } else if (!strcmp(number, "0") && piece[1].kind == TOKEN_IDENTIFIER) {
        propose_radix(pool, both, suffix);
    }
}

/* `'a'`, and a short string in such quotes. */
static void propose_quotes(Pool *pool, const Piece *piece) {
    const char *text = piece_text(pool->manuscript, piece);
    int length = (int)strcspn(text + 1, "'\"\r\n");
    if (text[length + 1] != '\'' || !length || isalpha((unsigned char)text[length + 2]) ||
        text[length + 2] == '\'') {
        return;
    }
    Span span = {piece->span.start, piece->span.start + (uint32_t)length + 2};
    for (int is_string = length > 2; is_string <= 1; is_string++) {
        const char *word =
            arena_format(&pool->arena, "%s\"%.*s\"", is_string ? "" : "#", length, text + 1);
        Slip slip = malformed(&WORDING_HABIT, word, is_string ? "Python" : "C");
        slip.cost += is_string && length == 1 ? 5 : 0;
        Candidate *candidate = pool_add(pool, slip, alone(piece));
        candidate_splice(candidate, span, word);
        if (candidate) {
            candidate->subject = span;
        }
    }
}

/* All of those on the line, since quotes come in pairs. */
static void propose_ascii(Pool *pool, const Piece *piece) {
    const Source *source = pool->manuscript->source;
    Candidate *candidate = NULL;
    uint32_t end = piece->span.start + (uint32_t)strcspn(source->text + piece->span.start, "\r\n");
    for (uint32_t at = piece->span.start; at < end;) {
        uint32_t code_point;
        uint32_t size = (uint32_t)utf8_decode(source->text + at, end - at, &code_point);
        const Lookalike *lookalike = lookalike_find(code_point);
        if (lookalike && !candidate) {
            candidate = pool_add(pool, malformed(&PASTED, NULL, lookalike->name), alone(piece));
        }
        if (lookalike) {
            candidate_splice(candidate, (Span){at, at + size}, lookalike->ascii);
        }
        at += size;
    }
}

static void propose_closing(Pool *pool, const Piece *piece, Slip slip, uint32_t at) {
    Candidate *candidate = pool_add(pool, slip, alone(piece));
    candidate_splice(candidate, (Span){at, at}, slip.word[0] == '"' ? "\"" : " *)");
    if (candidate) {
        candidate->subject.end = piece->span.start + (slip.word[0] == '"' ? 1 : 2);
    }
}

/* How much a string that ended there would look like code. */
static int swallowing_cost(const char *text, Span string) {
    bool ends_in_space = text[string.end - 1] == ' ';
    bool is_mid_gap = ends_in_space && text[string.end] == ' ';
    int cost = is_mid_gap ? -3 : strchr(",;) ", text[string.end - 1]) ? 3 : 0;
    for (uint32_t at = string.start; at < string.end; at++) {
        cost += text[at] == '^' ? 4 : text[at] == ',' || text[at] == '(';
    }
    return cost;
}

static void propose_ends_of_string(Pool *pool, const Piece *string) {
    const char *text = pool->manuscript->source->text;
    for (uint32_t end = string->span.end, count = 0;
         end > string->span.start && count < MOST_CLOSINGS; end--) {
        if (strchr(" ,;)]}^\r\n", text[end])) {
            int cost =
                7 + (int)count++ / 2 + swallowing_cost(text, (Span){string->span.start, end});
            propose_closing(pool, string, (Slip){&UNCLOSED, cost, "\"", "string", NULL, false},
                            end);
        }
    }
}

/* The quote that is lost may also be an earlier one on the line, or an opening one. */
static void propose_string_ends(Pool *pool, const Piece *piece) {
    for (const Piece *at = piece->line; at <= piece; at++) {
        if (at->kind == TOKEN_STRING || at->kind == TOKEN_CHARACTER) {
            propose_ends_of_string(pool, at);
        } else {
            candidate_prefix(pool_add(pool, (Slip){&UNOPENED, 9, .word = "\""}, alone(at)), at,
                             "\"");
        }
    }
}

/* At the end of its first line, or of a later one that a declaration follows. */
static void propose_comment_ends(Pool *pool, const Piece *piece) {
    const char *text = pool->manuscript->source->text;
    uint32_t start = piece->span.start;
    if (text[start + 2] == ')') {
        Candidate *candidate = pool_add(pool, malformed(&TIMES, "(op * )", NULL), alone(piece));
        candidate_splice(candidate, (Span){start, start + 3}, "(op * )");
        if (candidate) {
            candidate->subject.end = start + 3;
        }
    }
    int cost = 7;
    for (uint32_t at = start;
         text[at] && at - start < LONGEST_OPEN_COMMENT && cost < 7 + 4 * MOST_CLOSINGS; cost += 4) {
        at += (uint32_t)strcspn(text + at, "\r\n");
        propose_closing(pool, piece, (Slip){&UNCLOSED, cost, "*)", "comment", NULL, false}, at);
        at += (uint32_t)strspn(text + at, " \t\r\n");
    }
}

void propose_lexical(Pool *pool, const Piece *piece) {
    bool is_followed = piece_is_glued(piece + 1);
    if ((piece->kind == TOKEN_INTEGER || piece->kind == TOKEN_REAL) && is_followed) {
        propose_suffixes(pool, piece);
    } else if (piece->kind == TOKEN_TYPE_VARIABLE) {
        propose_quotes(pool, piece);
    } else if (piece->kind == TOKEN_UNCLOSED_COMMENT) {
        propose_comment_ends(pool, piece);
    } else if (piece_is(pool->manuscript, piece, ".") && is_followed &&
               piece[1].kind == TOKEN_INTEGER) {
        Stretch both = {piece, piece + 1};
        propose_number(pool, both, arena_format(&pool->arena, "0%s", pool_text(pool, both)));
    } else if (piece->kind == TOKEN_ILLEGAL) {
        propose_ascii(pool, piece);
    } else if (pool->symptoms.code == CODE_UNCLOSED_STRING && !piece->remoteness) {
        propose_ascii(pool, piece);
        propose_string_ends(pool, piece);
    }
}
