#include "typing/analysis/queries/cursor.h"

#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/traversal.h"

uint32_t cursor_safe_start(const Unit *unit, uint32_t offset) {
    uint32_t start = 0;
    const ItemIndex *index = &unit->program.index;
    for (size_t i = 0; i < index->count && index->items[i].start < offset; i++) {
        start = index->items[i].start;
    }
    return start;
}

/* The tokens on each side of a place. */
typedef struct TokenPair {
    Token previous; /* The last that ends at or before it. */
    Token next;
    Lexer between;
} TokenPair;

static TokenPair tokens_around(const Document *document, const Unit *unit, uint32_t offset) {
    Lexer lexer = unit_lexer(document, unit, cursor_safe_start(unit, offset));
    TokenPair pair = {.between = lexer};
    for (pair.next = lexer_next(&lexer);
         pair.next.kind != TOKEN_END_OF_FILE && pair.next.span.end <= offset;
         pair.next = lexer_next(&lexer)) {
        pair.previous = pair.next;
        pair.between = lexer;
    }
    return pair;
}

Token cursor_token(const Document *document, const Source *source, uint32_t offset) {
    const Unit *unit = unit_of(document, source);
    Token token = unit ? tokens_around(document, unit, offset).next : (Token){0};
    return token.span.start <= offset ? token : (Token){0};
}

/* Whether the text from the lexer's position up to `offset`, which has no token, ends in a comment.
 * If it does, a lexer that stops there finds the comment open, or finds no end to its line. */
static bool is_in_comment(Lexer lexer, uint32_t offset) {
    lexer.end = offset;
    lexer.line_comment = (Span){0};
    if (lexer_next(&lexer).kind != TOKEN_END_OF_FILE) {
        return true;
    }
    uint32_t at = lexer.line_comment.end;
    while (at && at < offset && lexer.text[at] != '\n' && lexer.text[at] != '\r') {
        at++;
    }
    return at && at == offset;
}

bool cursor_is_in_comment(const Document *document, const Unit *unit, uint32_t offset) {
    TokenPair pair = tokens_around(document, unit, offset);
    return pair.next.span.start >= offset ? is_in_comment(pair.between, offset)
                                          : pair.next.kind == TOKEN_UNCLOSED_COMMENT;
}

static bool is_opaque(TokenKind kind) {
    return kind >= TOKEN_TYPE_VARIABLE && kind != TOKEN_ILLEGAL;
}

static Span widen(const char *text, uint32_t offset, bool (*is_part)(char byte)) {
    Span word = {offset, offset};
    while (word.start && is_part(text[word.start - 1])) {
        word.start--;
    }
    while (is_part(text[word.end])) {
        word.end++;
    }
    return word;
}

/* A `#` alone starts a selector, whose label comes next. */
static Span word_at(const char *text, uint32_t offset) {
    Span symbols = widen(text, offset, is_symbol);
    bool is_symbolic = symbols.start < offset && !is_word_part(text[offset]) &&
                       !(symbols.start + 1 == offset && text[symbols.start] == '#');
    return is_symbolic ? symbols : widen(text, offset, is_word_part);
}

bool cursor_find(const Document *document, const Unit *unit, uint32_t offset, Cursor *cursor) {
    const char *text = unit->file->source.text;
    Span word = word_at(text, offset);
    bool is_qualified = word.start && text[word.start - 1] == '.';
    TokenPair pair = tokens_around(document, unit, word.start - is_qualified);
    Token previous = pair.previous;
    Token token = pair.next;
    if ((is_opaque(token.kind) && token.span.start < offset) ||
        (is_opaque(previous.kind) && previous.span.end == offset) ||
        (token.span.start >= word.start && is_in_comment(pair.between, word.start)) ||
        (token_is_reserved(token.kind) && token.span.start == word.start &&
         token.span.end == offset)) {
        return false;
    }
    uint32_t start = token.span.start < word.start ? token.span.start : word.start;
    bool starts_line = memchr(text + previous.span.end, '\n', start - previous.span.end) != NULL;
    *cursor = (Cursor){word, previous.kind, is_qualified,
                       word.start < offset && is_symbol(text[word.start]), starts_line};
    return true;
}
