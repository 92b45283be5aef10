/* How the parser reports a mistake and finds its feet again. Private to the parser.
 *
 * After an error it stays silent until a fresh start: a new declaration, specification or arm. It
 * skips only as far as a token that some enclosing construct is waiting for. */
#pragma once

#include "typing/syntax/parser.h"

/* Marks the current declaration as broken. Returns NULL while the parser is silent. */
PRINTF_LIKE(4, 5)
Diagnostic *parser_error(Parser *parser, DiagnosticCode code, Span span, const char *format, ...);

/* Reports "expected `what`, found" the next token. */
Diagnostic *parser_expected(Parser *parser, const char *what);

/* Warns that `what` is not SML '97. */
void parser_extension(Parser *parser, Extension extension, Span span, const char *what);

/* Consumes a `kind`, or reports its absence and skips to it if it is near. */
bool parser_expect(Parser *parser, TokenKind kind);

/* Skips to the next awaited token, or the start of a declaration or specification. */
void parser_skip(Parser *parser, TokenSet also_awaited);

/* Consumes one token that makes no sense where it is. */
void parser_discard(Parser *parser);

static inline void parser_start_afresh(Parser *parser) {
    parser->is_recovering = false;
}

/* Adds to the awaited tokens, and returns the old set for the caller to put back. */
static inline TokenSet parser_await(Parser *parser, TokenSet tokens) {
    TokenSet before = parser->awaited;
    parser->awaited |= tokens;
    return before;
}

static inline bool token_is_in(TokenKind kind, TokenSet set) {
    return kind <= TOKEN_DOUBLE_ARROW && (set & TOKEN_BIT(kind));
}

bool token_starts_declaration(TokenKind kind);
bool token_starts_specification(TokenKind kind);
bool token_opens_block(TokenKind kind);

typedef struct Bracket {
    Token opener;
    TokenKind closer;
    TokenSet outer_awaited;
} Bracket;

/* The first consumes the opening token, and the second the closing one. */
Bracket parser_open_bracket(Parser *parser, TokenKind closer);
void parser_close_bracket(Parser *parser, Bracket bracket);
