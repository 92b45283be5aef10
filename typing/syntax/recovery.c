#include "typing/syntax/recovery.h"

#include "typing/syntax/slips.h"

#include <stdio.h>

enum { LONGEST_QUOTED_TOKEN = 40 };

Diagnostic *parser_error(Parser *parser, DiagnosticCode code, Span span, const char *format, ...) {
    *parser->is_broken = true;
    parser->error_count++;
    if (parser->halt && !parser->halt->is_found) {
        *parser->halt = (Halt){true, !parser->nesting && !parser->block, parser->token,
                               span.start + parser->item_start};
        parser->is_recovering = true;
        parser->lexer.position = parser->lexer.end;
    }
    if (parser->is_recovering || parser->has_given_up) {
        return NULL;
    }
    parser->is_recovering = true;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = diagnostic_add_list(&parser->item->diagnostics, &parser->item->arena, code,
                                            parser_locate(parser, span), format, arguments);
    va_end(arguments);
    return error;
}

void parser_extension(Parser *parser, Extension extension, Span span, const char *what) {
    if (!parser->is_recovering) {
        dialect_report(&parser->dialect, extension, what, parser_locate(parser, span),
                       &parser->item->diagnostics, &parser->item->arena);
    }
}

/* Something missing at the end of a line is shown there, not on whatever comes next. */
static Span place_of_absence(const Parser *parser) {
    TokenKind kind = parser->token.kind;
    bool moves_on = kind == TOKEN_END_OF_FILE ||
                    (parser->token.starts_line &&
                     (token_starts_declaration(kind) || token_is_in(kind, parser->awaited)));
    if (moves_on && parser->previous_end > parser->item_start) {
        return parser_relative(parser, (Span){parser->previous_end - 1, parser->previous_end});
    }
    return parser_token_span(parser);
}

Diagnostic *parser_expected(Parser *parser, const char *what) {
    if (slip_report(parser)) {
        return NULL;
    }
    Token found = parser->token;
    int length = (int)(found.span.end - found.span.start);
    bool is_quoted = length && length <= LONGEST_QUOTED_TOKEN && found.kind != TOKEN_STRING &&
                     found.kind != TOKEN_CHARACTER;
    Span span = place_of_absence(parser);
    Diagnostic *error =
        is_quoted ? parser_error(parser, CODE_SYNTAX_ERROR, span, "expected %s, found `%.*s`", what,
                                 length, parser->lexer.text + found.span.start)
                  : parser_error(parser, CODE_SYNTAX_ERROR, span, "expected %s, found %s", what,
                                 token_kind_text(found.kind));
    slip_hint_at_token(parser, error);
    return error;
}

static Diagnostic *expected_token(Parser *parser, TokenKind kind) {
    char quoted[32];
    (void)snprintf(quoted, sizeof quoted, "`%s`", token_kind_text(kind));
    return parser_expected(parser, quoted);
}

bool parser_expect(Parser *parser, TokenKind kind) {
    if (parser_accept(parser, kind)) {
        return true;
    }
    Diagnostic *error = expected_token(parser, kind);
    slip_hint_for_missing(parser, error, kind);
    if (slip_is_stand_in(parser->token.kind, kind)) {
        parser_advance(parser);
        return false;
    }
    parser_skip(parser, kind <= TOKEN_DOUBLE_ARROW ? TOKEN_BIT(kind) : 0);
    parser_accept(parser, kind);
    return false;
}

bool token_starts_declaration(TokenKind kind) {
    switch (kind) {
    case TOKEN_VAL:
    case TOKEN_FUN:
    case TOKEN_TYPE:
    case TOKEN_DATATYPE:
    case TOKEN_ABSTYPE:
    case TOKEN_EXCEPTION:
    case TOKEN_LOCAL:
    case TOKEN_OPEN:
    case TOKEN_INFIX:
    case TOKEN_INFIXR:
    case TOKEN_NONFIX:
    case TOKEN_STRUCTURE:
    case TOKEN_SIGNATURE:
    case TOKEN_FUNCTOR:
        return true;
    default:
        return false;
    }
}

bool token_starts_specification(TokenKind kind) {
    return kind == TOKEN_VAL || kind == TOKEN_TYPE || kind == TOKEN_EQTYPE ||
           kind == TOKEN_DATATYPE || kind == TOKEN_EXCEPTION || kind == TOKEN_STRUCTURE ||
           kind == TOKEN_INCLUDE || kind == TOKEN_SHARING;
}

bool token_opens_block(TokenKind kind) {
    return kind == TOKEN_LET || kind == TOKEN_LOCAL || kind == TOKEN_ABSTYPE ||
           kind == TOKEN_STRUCT || kind == TOKEN_SIG;
}

void parser_discard(Parser *parser) {
    if (parser_at(parser, TOKEN_IDENTIFIER)) {
        parser_prepend_identifier(parser, &parser->item->skipped, parser_take_identifier(parser));
        return;
    }
    if (parser_at(parser, TOKEN_UNCLOSED_COMMENT)) {
        parser_start_afresh(parser);
        slip_report(parser);
    }
    parser_advance(parser);
}

static bool opens_bracket(TokenKind kind) {
    return kind >= TOKEN_LEFT_PARENTHESIS && kind <= TOKEN_LEFT_VECTOR;
}

static bool closes_bracket(TokenKind kind) {
    return kind >= TOKEN_RIGHT_PARENTHESIS && kind <= TOKEN_RIGHT_BRACE;
}

static bool starts_at_margin(const Parser *parser) {
    uint32_t start = parser->token.span.start;
    return start == 0 || parser->lexer.text[start - 1] == '\n' ||
           parser->lexer.text[start - 1] == '\r';
}

void parser_skip(Parser *parser, TokenSet also_awaited) {
    const TokenSet outlasts_brackets = TOKEN_BIT(TOKEN_IN) | TOKEN_BIT(TOKEN_END);
    size_t blocks = 0;
    size_t brackets = 0;
    for (; !parser_at(parser, TOKEN_END_OF_FILE); parser_discard(parser)) {
        TokenKind kind = parser->token.kind;
        if (token_starts_declaration(kind) || token_starts_specification(kind)) {
            /* A skipped block that lacks its `end` must not swallow the file. */
            if (!blocks || (parser->missing_ends > 0 && starts_at_margin(parser))) {
                return;
            }
        }
        TokenSet stops = (parser->awaited | also_awaited) & (brackets ? outlasts_brackets : ~0U);
        if (!blocks && token_is_in(kind, stops)) {
            return;
        }
        blocks += token_opens_block(kind);
        blocks -= blocks && kind == TOKEN_END;
        brackets += opens_bracket(kind);
        brackets -= brackets && closes_bracket(kind);
    }
}

Bracket parser_open_bracket(Parser *parser, TokenKind closer) {
    Bracket bracket = {parser->token, closer, parser->awaited};
    parser->awaited |= TOKEN_BIT(closer) | TOKEN_BIT(TOKEN_COMMA);
    parser_advance(parser);
    return bracket;
}

static void report_unclosed(Parser *parser, Bracket bracket) {
    TokenKind found = parser->token.kind;
    Span opener = parser_relative(parser, bracket.opener.span);
    const char *opening = token_kind_text(bracket.opener.kind);
    const char *closing = token_kind_text(bracket.closer);
    if (found == TOKEN_END_OF_FILE || found == TOKEN_IN || found == TOKEN_END ||
        (token_starts_declaration(found) && parser->token.starts_line)) {
        Diagnostic *error = parser_error(parser, CODE_SYNTAX_ERROR, opener,
                                         "this `%s` has no closing `%s`", opening, closing);
        diagnostic_relate(error, parser_locate(parser, place_of_absence(parser)),
                          "expected `%s` by here", closing);
    } else {
        diagnostic_relate(expected_token(parser, bracket.closer), parser_locate(parser, opener),
                          "to close this `%s`", opening);
    }
}

void parser_close_bracket(Parser *parser, Bracket bracket) {
    parser->awaited = bracket.outer_awaited;
    if (parser_accept(parser, bracket.closer)) {
        return;
    }
    report_unclosed(parser, bracket);
    if (closes_bracket(parser->token.kind) && !token_is_in(parser->token.kind, parser->awaited)) {
        parser_advance(parser);
        return;
    }
    /* Separators of enclosing constructs are more likely to belong inside these brackets. */
    parser->awaited &= TOKEN_BIT(TOKEN_COMMA) - 1;
    parser_skip(parser, TOKEN_BIT(bracket.closer));
    parser_accept(parser, bracket.closer);
    parser->awaited = bracket.outer_awaited;
}
