#include "typing/analysis/completion/expectancy.h"

#include "typing/analysis/queries/traversal.h"
#include "typing/support/lines.h"
#include "typing/syntax/recovery.h"

typedef struct OpenPhrase {
    TokenKind opener;
    TokenKind awaited;
    bool holds_declarations;
    uint32_t margin; /* The column of its last declaration. */
} OpenPhrase;

typedef VECTOR(OpenPhrase) OpenPhrases;

static const OpenPhrase OPENERS[] = {
    {TOKEN_IF, TOKEN_THEN, false, 0},
    {TOKEN_THEN, TOKEN_ELSE, false, 0},
    {TOKEN_CASE, TOKEN_OF, false, 0},
    {TOKEN_WHILE, TOKEN_DO, false, 0},
    {TOKEN_LET, TOKEN_IN, true, 0},
    {TOKEN_LOCAL, TOKEN_IN, true, 0},
    {TOKEN_IN, TOKEN_END, false, 0},
    {TOKEN_STRUCT, TOKEN_END, true, 0},
    {TOKEN_SIG, TOKEN_END, true, 0},
    {TOKEN_ABSTYPE, TOKEN_WITH, false, 0},
    {TOKEN_WITH, TOKEN_END, true, 0},
    {TOKEN_LEFT_PARENTHESIS, TOKEN_RIGHT_PARENTHESIS, false, 0},
    {TOKEN_LEFT_BRACKET, TOKEN_RIGHT_BRACKET, false, 0},
    {TOKEN_LEFT_VECTOR, TOKEN_RIGHT_BRACKET, false, 0},
    {TOKEN_LEFT_BRACE, TOKEN_RIGHT_BRACE, false, 0},
};

bool keyword_declares(TokenKind kind) {
    return token_starts_declaration(kind) || token_starts_specification(kind);
}

static uint32_t column_of(const char *text, uint32_t offset) {
    return offset - margin_start(text, offset);
}

/* Whatever was left unfinished inside ends too. Returns the opener, or TOKEN_END_OF_FILE. */
static TokenKind close_phrase(OpenPhrases *open, TokenKind closer) {
    for (size_t i = open->count; i-- > 1;) {
        if (open->items[i].awaited == closer) {
            open->count = i;
            return open->items[i].opener;
        }
        if (open->items[i].holds_declarations) {
            break;
        }
    }
    return TOKEN_END_OF_FILE;
}

static void pass(OpenPhrases *open, const char *text, Token token) {
    if (keyword_declares(token.kind)) {
        while (!open->items[open->count - 1].holds_declarations) {
            open->count--;
        }
        if (token.starts_line) {
            open->items[open->count - 1].margin = column_of(text, token.span.start);
        }
    }
    bool may_close = token.kind <= TOKEN_RIGHT_BRACE;
    TokenKind closed = may_close ? close_phrase(open, token.kind) : TOKEN_END_OF_FILE;
    for (size_t i = 0; i < COUNT_OF(OPENERS); i++) {
        if (OPENERS[i].opener == token.kind) {
            VECTOR_PUSH(open, OPENERS[i]);
            open->items[open->count - 1].holds_declarations |= closed == TOKEN_LOCAL;
        }
    }
}

Expectancy expectancy_at(const Document *document, const Unit *unit, const Cursor *cursor) {
    OpenPhrases open = {0};
    VECTOR_PUSH(&open, (OpenPhrase){.holds_declarations = true});
    Lexer lexer = unit_lexer(document, unit, 0);
    for (Token token = lexer_next(&lexer);
         token.kind != TOKEN_END_OF_FILE && token.span.end <= cursor->word.start;
         token = lexer_next(&lexer)) {
        if (token_is_reserved(token.kind)) {
            pass(&open, lexer.text, token);
        }
    }
    OpenPhrase inner = open.items[open.count - 1];
    VECTOR_RELEASE(&open);
    return (Expectancy){inner.awaited, inner.holds_declarations,
                        cursor->starts_line && inner.holds_declarations &&
                            column_of(lexer.text, cursor->word.start) <= inner.margin};
}
