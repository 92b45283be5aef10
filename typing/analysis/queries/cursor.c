#include "typing/analysis/queries/cursor.h"

#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/traversal.h"

/* A place before `offset` at which a token starts, so that lexing need not go through the file. */
static uint32_t last_item_start(const Unit *unit, uint32_t offset) {
    uint32_t start = 0;
    const ItemIndex *index = &unit->program.index;
    for (size_t i = 0; i < index->count && index->items[i].start < offset; i++) {
        start = index->items[i].start;
    }
    return start;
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

static bool is_opaque(TokenKind kind) {
    return kind >= TOKEN_TYPE_VARIABLE && kind != TOKEN_ILLEGAL;
}

bool cursor_find(const Document *document, const Unit *unit, uint32_t offset, Cursor *cursor) {
    const char *text = unit->file->source.text;
    Span word = {offset, offset};
    while (word.start && is_word_part(text[word.start - 1])) {
        word.start--;
    }
    while (is_word_part(text[word.end])) {
        word.end++;
    }
    Lexer lexer = unit_lexer(document, unit, last_item_start(unit, word.start));
    Lexer before = lexer;
    Token previous = {0};
    Token token = lexer_next(&lexer);
    for (; token.kind != TOKEN_END_OF_FILE && token.span.end <= word.start;
         token = lexer_next(&lexer)) {
        previous = token;
        before = lexer;
    }
    bool is_inside = token.span.start < word.start;
    if ((is_opaque(token.kind) && token.span.start < offset) ||
        (is_opaque(previous.kind) && previous.span.end == offset) ||
        (!is_inside && is_in_comment(before, word.start))) {
        return false;
    }
    *cursor = (Cursor){
        .word = word,
        .is_selector = !is_inside && previous.kind == TOKEN_HASH,
        .starts_field =
            !is_inside && (previous.kind == TOKEN_LEFT_BRACE || previous.kind == TOKEN_COMMA),
        .is_qualified = word.start && text[word.start - 1] == '.',
    };
    return true;
}
