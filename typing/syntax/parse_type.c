#include "typing/syntax/grammar.h"

static TypeSyntax *type_new(Parser *parser, TypeSyntaxKind kind, uint32_t start) {
    TypeSyntax *type = PARSER_NEW(parser, TypeSyntax);
    type->kind = kind;
    type->span = parser_span_from(parser, start);
    return type;
}

static bool at_star(const Parser *parser) {
    return parser_at(parser, TOKEN_IDENTIFIER) && parser->token.name->length == 1 &&
           parser->token.name->text[0] == '*';
}

static bool at_type_name(const Parser *parser) {
    return parser_at(parser, TOKEN_LONG_IDENTIFIER) ||
           (parser_at(parser, TOKEN_IDENTIFIER) && !at_star(parser));
}

Identifier parse_type_name(Parser *parser) {
    if (at_star(parser)) {
        parser_expected(parser, "a type name");
    }
    return parse_identifier(parser, "a type name");
}

static TypeSyntax *parse_construction(Parser *parser, TypeSyntax *arguments, uint32_t start) {
    LongIdentifier name = parser_take_long_identifier(parser);
    TypeSyntax *type = type_new(parser, TYPE_SYNTAX_CONSTRUCTED, start);
    type->constructed.name = name;
    type->constructed.arguments = arguments;
    return type;
}

/* tyrow ::= lab : ty */
static bool parse_type_field(Parser *parser, Field *field) {
    field->label = parse_label(parser);
    parser_expect(parser, TOKEN_COLON);
    field->type = parse_type(parser);
    return true;
}

/* ( ty )  |  ( ty , ... , ty ) longtycon */
static TypeSyntax *parse_parenthesized_type(Parser *parser) {
    uint32_t start = parser_position(parser);
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_PARENTHESIS);
    TypeSyntax *first = parse_type(parser);
    for (TypeSyntax *last = first; parser_accept(parser, TOKEN_COMMA); last = last->next) {
        last->next = parse_type(parser);
    }
    parser_close_bracket(parser, bracket);
    if (!first->next) {
        return first;
    }
    if (at_type_name(parser)) {
        return parse_construction(parser, first, start);
    }
    Diagnostic *error = parser_error(parser, CODE_SYNTAX_ERROR, parser_span_from(parser, start),
                                     "these type arguments are followed by no type name");
    diagnostic_hint(error, "the type of a tuple is written with `*`, as in `int * string`");
    return type_new(parser, TYPE_SYNTAX_ERROR, start);
}

/* atty ::= tyvar | { tyrow , ... } | longtycon | ( ... ) */
static TypeSyntax *parse_atomic_type(Parser *parser) {
    uint32_t start = parser_position(parser);
    if (parser_at(parser, TOKEN_TYPE_VARIABLE)) {
        Identifier variable = parser_take_identifier(parser);
        VECTOR_PUSH(&parser->type_variables, variable);
        TypeSyntax *type = type_new(parser, TYPE_SYNTAX_VARIABLE, start);
        type->variable = variable.name;
        return type;
    }
    if (parser_at(parser, TOKEN_LEFT_BRACE)) {
        Row row = parse_row(parser, parse_type_field);
        TypeSyntax *type = type_new(parser, TYPE_SYNTAX_RECORD, start);
        type->row = row;
        return type;
    }
    if (parser_at(parser, TOKEN_LEFT_PARENTHESIS)) {
        return parse_parenthesized_type(parser);
    }
    if (at_type_name(parser)) {
        return parse_construction(parser, NULL, start);
    }
    parser_expected(parser, "a type");
    return type_new(parser, TYPE_SYNTAX_ERROR, start);
}

/* conty ::= atty longtycon ... */
static TypeSyntax *parse_constructed_type(Parser *parser) {
    uint32_t start = parser_position(parser);
    uint32_t chain = parser_begin_chain(parser);
    TypeSyntax *type = parse_atomic_type(parser);
    for (; at_type_name(parser); parser_link(parser)) {
        type = parse_construction(parser, type, start);
    }
    parser_end_chain(parser, chain);
    return type;
}

/* tuplety ::= conty * ... * conty */
static TypeSyntax *parse_tuple_type(Parser *parser) {
    uint32_t start = parser_position(parser);
    TypeSyntax *first = parse_constructed_type(parser);
    if (!at_star(parser)) {
        return first;
    }
    Row row = {0};
    Field *last = NULL;
    parser_extend_tuple(parser, &row, &last)->type = first;
    while (at_star(parser)) {
        parser_advance(parser);
        parser_extend_tuple(parser, &row, &last)->type = parse_constructed_type(parser);
    }
    TypeSyntax *type = type_new(parser, TYPE_SYNTAX_RECORD, start);
    type->row = row;
    return type;
}

/* ty ::= tuplety [ -> ty ] */
TypeSyntax *parse_type(Parser *parser) {
    parser_descend(parser);
    uint32_t start = parser_position(parser);
    TypeSyntax *type = parse_tuple_type(parser);
    if (parser_accept(parser, TOKEN_ARROW)) {
        TypeSyntax *domain = type;
        TypeSyntax *range = parse_type(parser);
        type = type_new(parser, TYPE_SYNTAX_FUNCTION, start);
        type->function.domain = domain;
        type->function.range = range;
    }
    parser_ascend(parser);
    return type;
}

/* tyvarseq ::= | tyvar | ( tyvar , ... , tyvar ) */
IdentifierList *parse_type_parameters(Parser *parser) {
    IdentifierList *parameters = NULL;
    if (parser_at(parser, TOKEN_TYPE_VARIABLE)) {
        parser_prepend_identifier(parser, &parameters, parser_take_identifier(parser));
    } else if (parser_at(parser, TOKEN_LEFT_PARENTHESIS) &&
               parser_peek(parser).kind == TOKEN_TYPE_VARIABLE) {
        Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_PARENTHESIS);
        IdentifierList **tail = &parameters;
        do {
            if (!parser_at(parser, TOKEN_TYPE_VARIABLE)) {
                parser_expected(parser, "a type variable");
                break;
            }
            parser_prepend_identifier(parser, tail, parser_take_identifier(parser));
            tail = &(*tail)->next;
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_close_bracket(parser, bracket);
    }
    return parameters;
}
