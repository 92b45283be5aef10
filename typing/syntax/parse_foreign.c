/* The expressions that hold no SML: holes, MLton's calls of C, and SML/NJ's quotations. */
#include "typing/syntax/grammar.h"

#include <string.h>

static bool is_foreign_keyword(Token token) {
    static const char *const KEYWORDS[] = {"import", "export", "symbol",      "address",
                                           "prim",   "const",  "build_const", "command_line_const"};
    for (size_t i = 0; token.kind == TOKEN_IDENTIFIER && i < COUNT_OF(KEYWORDS); i++) {
        if (!strcmp(token.name->text, KEYWORDS[i])) {
            return true;
        }
    }
    return false;
}

/* _  |  _import (string | *) attribute ... : ty [= constant] ; */
Expression *parse_underscore(Parser *parser) {
    uint32_t start = parser_position(parser);
    parser_advance(parser);
    if (parser->token.span.start != parser->previous_end || !is_foreign_keyword(parser->token)) {
        return expression_new(parser, EXPRESSION_HOLE, start);
    }
    parser_advance(parser);
    Expression *foreign = expression_new(parser, EXPRESSION_FOREIGN, start);
    parser_extension(parser, EXTENSION_FOREIGN_FUNCTIONS, foreign->span, "calling C");
    if (parser_at(parser, TOKEN_STRING)) {
        parse_literal(parser);
    } else if (!parser_at(parser, TOKEN_IDENTIFIER) || strcmp(parser->token.name->text, "*") != 0) {
        parser_expected(parser, "a C name in quotes, or `*`");
    }
    while (parser_accept(parser, TOKEN_IDENTIFIER)) {
    }
    parser_expect(parser, TOKEN_COLON);
    TypeSyntax *type = parse_type(parser);
    if (parser_accept(parser, TOKEN_EQUALS)) {
        parse_atomic_pattern(parser);
    }
    parser_expect(parser, TOKEN_SEMICOLON);
    Expression *typed = expression_new(parser, EXPRESSION_TYPED, start);
    typed->typed.expression = foreign;
    typed->typed.type = type;
    return typed;
}

/* ` text ` */
Expression *parse_quotation(Parser *parser) {
    uint32_t start = parser_position(parser);
    Span whole = parser->token.span;
    Span opening = parser_token_span(parser);
    opening.end = opening.start + 1;
    parser_advance(parser);
    if (whole.end - whole.start < 2 || parser->lexer.text[whole.end - 1] != '`') {
        parser_error(parser, CODE_SYNTAX_ERROR, opening, "this quotation is never closed");
    } else {
        Diagnostic *warning =
            diagnostic_add(&parser->item->diagnostics, &parser->item->arena, CODE_NOT_SUPPORTED,
                           parser_locate(parser, opening), "quotations are not checked");
        warning->severity = SEVERITY_WARNING;
        diagnostic_set_subject(warning, "quotations");
    }
    return expression_new(parser, EXPRESSION_QUOTATION, start);
}
