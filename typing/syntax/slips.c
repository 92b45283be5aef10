#include "typing/syntax/slips.h"

#include "typing/support/lookalike.h"
#include "typing/support/utf8.h"
#include "typing/syntax/recovery.h"

#include <string.h>

enum { CLOSING_CURLY_QUOTE = 0x201D, MINUS_SIGN = 0x2212 };

static void report_illegal_character(Parser *parser) {
    Span span = parser_token_span(parser);
    uint32_t code_point;
    utf8_decode(parser->lexer.text + parser->token.span.start, span.end - span.start, &code_point);
    if (code_point == '.') {
        Diagnostic *error = parser_error(parser, CODE_SYNTAX_ERROR, span, "unexpected `.`");
        diagnostic_hint(error, "a real has digits on both sides of its point, as in `0.5`, and a "
                               "qualified name has no spaces, as in `List.map`");
        return;
    }
    const Lookalike *lookalike = lookalike_find(code_point);
    if (lookalike) {
        Diagnostic *error = parser_error(parser, CODE_ILLEGAL_CHARACTER, span,
                                         "%s (U+%04X) is not part of Standard ML", lookalike->name,
                                         (unsigned)code_point);
        diagnostic_hint(error, "replace it with %s%s", lookalike->replacement,
                        code_point == MINUS_SIGN ? ", or `~` to negate" : "");
        return;
    }
    parser_error(parser, CODE_ILLEGAL_CHARACTER, span,
                 "the character U+%04X can stand only in a comment", (unsigned)code_point);
}

static void report_unclosed_comment(Parser *parser) {
    uint32_t start = parser_position(parser);
    Diagnostic *error = parser_error(parser, CODE_UNCLOSED_COMMENT, (Span){start, start + 2},
                                     "this comment is never closed");
    const char *inside = parser->lexer.text + parser->token.span.start + 2;
    if (*inside == ')') {
        diagnostic_hint(error, "`(*)` opens a comment; for multiplication write `(op * )`");
    } else if (strstr(inside, "*)")) {
        diagnostic_hint(error, "comments nest, so each `(*` inside needs its own `*)`");
    }
    parser->has_given_up = true;
}

static void report_and(Parser *parser, Span span) {
    Diagnostic *error = parser_error(parser, CODE_SYNTAX_ERROR, span,
                                     "`and` joins bindings, but no binding follows it here");
    diagnostic_hint(error, "to require both of two conditions, write `andalso`");
}

bool slip_report(Parser *parser) {
    if (parser_at(parser, TOKEN_ILLEGAL)) {
        report_illegal_character(parser);
    } else if (parser_at(parser, TOKEN_UNCLOSED_COMMENT)) {
        report_unclosed_comment(parser);
    } else if (parser->doubtful_and.end) {
        report_and(parser, parser->doubtful_and);
    } else {
        return false;
    }
    return true;
}

static bool is_character_in_quotes(const Token *token) {
    return token->kind == TOKEN_TYPE_VARIABLE && token->name->length == 3 &&
           token->name->text[2] == '\'';
}

void slip_hint_at_token(const Parser *parser, Diagnostic *error) {
    const Token *token = &parser->token;
    const TokenSet ends_conditions =
        TOKEN_BIT(TOKEN_THEN) | TOKEN_BIT(TOKEN_DO) | TOKEN_BIT(TOKEN_RIGHT_PARENTHESIS);
    if (token->kind == TOKEN_AND && (!token->starts_line || (parser->awaited & ends_conditions))) {
        diagnostic_hint(error, "`and` joins bindings; to require both of two conditions, write "
                               "`andalso`");
    } else if (is_character_in_quotes(token)) {
        diagnostic_hint(error, "a character is written `#\"%c\"`", token->name->text[1]);
    }
}

void slip_hint_for_missing(const Parser *parser, Diagnostic *error, TokenKind wanted) {
    const Token *token = &parser->token;
    const char *wanted_text = token_kind_text(wanted);
    if (wanted == TOKEN_ELSE) {
        diagnostic_hint(error, "every `if` has an `else`; to do nothing, write `else ()`");
    } else if (wanted == TOKEN_DOUBLE_ARROW && slip_is_stand_in(token->kind, wanted)) {
        diagnostic_hint(error, "an arm of `fn`, `case` or `handle` is `pattern => expression`");
    } else if (wanted == TOKEN_EQUALS && token->kind == TOKEN_DOUBLE_ARROW) {
        diagnostic_hint(error, "`=>` belongs to `fn`, `case` and `handle`; a binding uses `=`");
    } else if (token->kind == TOKEN_IDENTIFIER && name_is_symbolic(token->name) &&
               !strncmp(token->name->text, wanted_text, strlen(wanted_text))) {
        diagnostic_hint(error, "symbols next to each other form one name; put a space after `%s`",
                        wanted_text);
    }
}

void slip_hint_for_string(const Parser *parser, Diagnostic *error, Span string) {
    for (size_t at = string.start; at < string.end;) {
        uint32_t code_point;
        at += utf8_decode(parser->lexer.text + at, string.end - at, &code_point);
        if (code_point == CLOSING_CURLY_QUOTE) {
            diagnostic_hint(error,
                            "a curly quote (U+201D) does not close it; replace it with `\"`");
            return;
        }
    }
    diagnostic_hint(error,
                    "to continue a string, end its line with `\\` and start the next with `\\`");
}

bool slip_is_stand_in(TokenKind found, TokenKind wanted) {
    switch (wanted) {
    case TOKEN_DOUBLE_ARROW:
        return found == TOKEN_ARROW || found == TOKEN_EQUALS;
    case TOKEN_EQUALS:
        return found == TOKEN_DOUBLE_ARROW || found == TOKEN_ARROW || found == TOKEN_COLON;
    case TOKEN_COLON:
        return found == TOKEN_EQUALS || found == TOKEN_SEAL;
    case TOKEN_OF:
        return found == TOKEN_WITH;
    default:
        return false;
    }
}

void slip_report_infix(Parser *parser, Identifier name) {
    if (parser->doubtful_and.end) {
        report_and(parser, parser->doubtful_and);
        return;
    }
    const char *text = name.name->text;
    Diagnostic *error = parser_error(parser, CODE_MISPLACED_INFIX, name.span,
                                     "`%s` is an infix operator, but has no left operand", text);
    if (!strcmp(text, "-")) {
        diagnostic_hint(error, "`-` only subtracts; negation is written `~`, as in `~1`");
    } else {
        diagnostic_hint(error, "to use it as an ordinary name, write `op %s`", text);
    }
}
