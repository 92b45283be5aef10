#include "typing/syntax/parser.h"

#include "typing/support/limits.h"
#include "typing/support/table.h"
#include "typing/syntax/recovery.h"
#include "typing/syntax/slips.h"

#include <string.h>

static void give_up(Parser *parser, const char *what, unsigned limit) {
    parser->is_recovering = false;
    Diagnostic *error = parser_error(parser, CODE_LIMIT_EXCEEDED, parser_token_span(parser),
                                     "this goes past the limit of %u %s", limit, what);
    diagnostic_note(error, "note", "the rest of the file is not checked");
    parser->has_given_up = true;
    parser->lexer.position = parser->lexer.end;
    parser->token = lexer_next(&parser->lexer);
}

void parser_descend(Parser *parser) {
    if (++parser->nesting > limit_nesting() && !parser->has_given_up) {
        give_up(parser, "levels of nesting", limit_nesting());
    }
}

uint32_t parser_begin_chain(Parser *parser) {
    uint32_t begun = parser->chain_height;
    parser->chain_height = 0;
    return begun;
}

void parser_link(Parser *parser) {
    if (++parser->chain_height > limit_chain() && !parser->has_given_up) {
        give_up(parser, "links in one chain", limit_chain());
    }
}

void parser_end_chain(Parser *parser, uint32_t begun) {
    if (begun > parser->chain_height) {
        parser->chain_height = begun;
    }
}

Identifier parser_take_identifier(Parser *parser) {
    Identifier identifier = {parser->token.name, parser_token_span(parser)};
    parser_advance(parser);
    return identifier;
}

static void reject_reserved_part(Parser *parser, Identifier part) {
    TokenKind keyword = part.name->keyword;
    if (keyword && keyword < TOKEN_LETCC && keyword != TOKEN_EQUALS) {
        parser_error(parser, CODE_SYNTAX_ERROR, part.span,
                     "`%s` is a reserved word, so it cannot be part of a name", part.name->text);
    }
}

static IdentifierList *read_qualifiers(Parser *parser) {
    const char *text = parser->lexer.text;
    uint32_t last_part = parser->token.span.end - parser->token.name->length;
    IdentifierList *qualifiers = NULL;
    IdentifierList **tail = &qualifiers;
    for (uint32_t start = parser->token.span.start; start < last_part; tail = &(*tail)->next) {
        uint32_t length = (uint32_t)strcspn(text + start, ".");
        Identifier part = {names_intern(parser->names, text + start, length),
                           parser_relative(parser, (Span){start, start + length})};
        reject_reserved_part(parser, part);
        parser_prepend_identifier(parser, tail, part);
        start += length + 1;
    }
    Span last = parser_relative(parser, (Span){last_part, parser->token.span.end});
    reject_reserved_part(parser, (Identifier){parser->token.name, last});
    if (last.start == last.end) {
        Diagnostic *error =
            parser_error(parser, CODE_SYNTAX_ERROR, (Span){last.start - 1, last.end},
                         "expected a name after this `.`");
        diagnostic_hint(error, "a qualified name has no spaces, as in `List.map`");
    }
    return qualifiers;
}

LongIdentifier parser_take_long_identifier(Parser *parser) {
    LongIdentifier identifier = {NULL, parser->token.name, parser_token_span(parser)};
    if (parser_at(parser, TOKEN_LONG_IDENTIFIER)) {
        identifier.qualifiers = read_qualifiers(parser);
    }
    parser_advance(parser);
    return identifier;
}

Identifier parse_identifier(Parser *parser, const char *what) {
    if (parser_at(parser, TOKEN_IDENTIFIER)) {
        return parser_take_identifier(parser);
    }
    parser_expected(parser, what);
    uint32_t here = parser_position(parser);
    return (Identifier){names_intern_text(parser->names, ""), {here, here}};
}

LongIdentifier parse_long_identifier(Parser *parser, const char *what) {
    if (parser_at(parser, TOKEN_LONG_IDENTIFIER)) {
        return parser_take_long_identifier(parser);
    }
    Identifier identifier = parse_identifier(parser, what);
    return (LongIdentifier){NULL, identifier.name, identifier.span};
}

/* lab ::= identifier | a numeral that does not start with 0 */
Identifier parse_label(Parser *parser) {
    if (!parser_at(parser, TOKEN_INTEGER)) {
        return parse_identifier(parser, "a record label");
    }
    const char *digits = parser->lexer.text + parser->token.span.start;
    if (*digits == '0' || *digits == '~' || digits[strspn(digits, "0123456789")] == '_') {
        parser_error(parser, CODE_SYNTAX_ERROR, parser_token_span(parser),
                     "a numeric label is one of 1, 2, 3 and so on");
    }
    parser->token.name =
        names_intern(parser->names, digits, parser->token.span.end - parser->token.span.start);
    return parser_take_identifier(parser);
}

static void report_literal(Parser *parser, LiteralProblem problem) {
    Span span = parser_relative(parser, problem.span);
    Diagnostic *error;
    switch (problem.fault) {
    case LITERAL_FINE:
        break;
    case LITERAL_NOT_ASCII:
        parser_extension(parser, EXTENSION_UNICODE_STRINGS, span,
                         "a character beyond ASCII in a string");
        break;
    case LITERAL_UNCLOSED:
        error = parser_error(parser, CODE_UNCLOSED_STRING, span, "this string has no closing `\"`");
        slip_hint_for_string(parser, error, problem.span);
        break;
    case LITERAL_BAD_ESCAPE:
        error = parser_error(parser, CODE_INVALID_LITERAL, span, "this is not an escape sequence");
        diagnostic_hint(error, "write `\\\\` for a backslash; codes are written `\\065`, "
                               "`\\u0041` or `\\^A`");
        break;
    case LITERAL_CONTROL_CHARACTER:
        error = parser_error(parser, CODE_INVALID_LITERAL, span,
                             "a control character cannot stand in a string as it is");
        diagnostic_hint(error, "write `\\%03d`", parser->lexer.text[problem.span.start]);
        break;
    case LITERAL_NOT_ONE_CHARACTER:
        parser_error(parser, CODE_INVALID_LITERAL, span,
                     "a character constant holds exactly one character of one byte");
        break;
    }
}

const Literal *parse_literal(Parser *parser) {
    LiteralProblem problem;
    const Literal *literal =
        literal_read(&parser->item->arena, parser->lexer.text, parser->token, &problem);
    report_literal(parser, problem);
    if (literal->is_extended) {
        parser_extension(parser, EXTENSION_NUMBER_FORMS, parser_token_span(parser),
                         "a number with underscores or in binary");
    }
    parser_advance(parser);
    return literal;
}

void parser_prepend_identifier(Parser *parser, IdentifierList **list, Identifier identifier) {
    IdentifierList *node = PARSER_NEW(parser, IdentifierList);
    *node = (IdentifierList){*list, identifier};
    *list = node;
}

/* Section 2.9: no row may bind the same label twice. */
static bool is_new_label(Parser *parser, Table *seen, Field *field) {
    const Field *earlier = table_get(seen, field->label.name, NULL);
    if (!earlier) {
        table_put(seen, field->label.name, NULL, field);
        return true;
    }
    Diagnostic *error = parser_error(parser, CODE_DUPLICATE_NAME, field->label.span,
                                     "the label `%s` occurs twice", field->label.name->text);
    diagnostic_relate(error, parser_locate(parser, earlier->label.span), "first used here");
    return false;
}

Row parse_row(Parser *parser, bool (*parse_field)(Parser *, Field *)) {
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_BRACE);
    Row row = {0};
    Table seen = {0};
    Field **tail = &row.fields;
    for (bool more = !parser_at(parser, TOKEN_RIGHT_BRACE); more;) {
        Field *field = PARSER_NEW(parser, Field);
        row.is_flexible = !parse_field(parser, field);
        if (!row.is_flexible && is_new_label(parser, &seen, field)) {
            *tail = field;
            tail = &field->next;
            row.count++;
        }
        more = !row.is_flexible && parser_accept(parser, TOKEN_COMMA);
    }
    table_release(&seen);
    parser_close_bracket(parser, bracket);
    return row;
}

Field *parser_extend_tuple(Parser *parser, Row *row, Field **last) {
    Field *field = PARSER_NEW(parser, Field);
    field->label.name = names_number(parser->names, ++row->count);
    row->is_tuple = true;
    *(*last ? &(*last)->next : &row->fields) = field;
    *last = field;
    return field;
}
