#include "typing/syntax/grammar.h"
#include "typing/syntax/slips.h"

static Pattern *parse_alternative(Parser *parser);

static Pattern *pattern_new(Parser *parser, PatternKind kind, uint32_t start) {
    Pattern *pattern = PARSER_NEW(parser, Pattern);
    pattern->kind = kind;
    pattern->span = parser_span_from(parser, start);
    return pattern;
}

static Pattern *pattern_of_name(Parser *parser, LongIdentifier name) {
    Pattern *pattern = PARSER_NEW(parser, Pattern);
    *pattern = (Pattern){.kind = PATTERN_IDENTIFIER, .span = name.span, .identifier = name};
    return pattern;
}

Pattern *pattern_of_identifier(Parser *parser, Identifier identifier) {
    return pattern_of_name(parser, (LongIdentifier){NULL, identifier.name, identifier.span});
}

Pattern *pattern_of_pair(Parser *parser, Pattern *left, Pattern *right, Span span) {
    Pattern *pair = PARSER_NEW(parser, Pattern);
    *pair = (Pattern){.kind = PATTERN_RECORD, .span = span};
    Field *last = NULL;
    parser_extend_tuple(parser, &pair->row, &last)->pattern = left;
    parser_extend_tuple(parser, &pair->row, &last)->pattern = right;
    return pair;
}

bool token_starts_atomic_pattern(TokenKind kind) {
    return (kind >= TOKEN_LEFT_PARENTHESIS && kind <= TOKEN_LEFT_VECTOR) ||
           (kind >= TOKEN_INTEGER && kind <= TOKEN_STRING) || kind == TOKEN_IDENTIFIER ||
           kind == TOKEN_LONG_IDENTIFIER || kind == TOKEN_OP || kind == TOKEN_UNDERSCORE;
}

static bool at_argument(const Parser *parser) {
    return token_starts_atomic_pattern(parser->token.kind) &&
           parser_fixity(parser).associativity == NONFIX;
}

static bool is_plain_variable(const Pattern *pattern) {
    return pattern->kind == PATTERN_IDENTIFIER && !pattern->identifier.qualifiers &&
           !pattern->is_parenthesized;
}

/* [op] vid [: ty] as pat */
static Pattern *parse_layered(Parser *parser, Pattern *variable, uint32_t start) {
    bool is_typed = variable->kind == PATTERN_TYPED && !variable->is_parenthesized;
    if (!is_plain_variable(is_typed ? variable->typed.pattern : variable)) {
        Diagnostic *error = parser_error(parser, CODE_SYNTAX_ERROR, variable->span,
                                         "only a variable can stand before `as`");
        diagnostic_hint(error, "the name comes first, as in `whole as first :: rest`");
    }
    parser_advance(parser);
    Pattern *inner = parse_alternative(parser);
    Pattern *pattern = pattern_new(parser, PATTERN_LAYERED, start);
    pattern->layered.variable = variable;
    pattern->layered.pattern = inner;
    return pattern;
}

/* What may follow a pattern: `: ty` any number of times, then `as pat`. */
static Pattern *parse_suffixes(Parser *parser, Pattern *pattern, uint32_t start) {
    for (; parser_accept(parser, TOKEN_COLON); parser_link(parser)) {
        Pattern *inner = pattern;
        TypeSyntax *type = parse_type(parser);
        pattern = pattern_new(parser, PATTERN_TYPED, start);
        pattern->typed.pattern = inner;
        pattern->typed.type = type;
    }
    return parser_at(parser, TOKEN_AS) ? parse_layered(parser, pattern, start) : pattern;
}

/* patrow ::= ... | lab = pat | vid [: ty] [as pat] */
static bool parse_pattern_field(Parser *parser, Field *field) {
    if (parser_accept(parser, TOKEN_ELLIPSIS)) {
        return false;
    }
    bool can_be_variable = parser_at(parser, TOKEN_IDENTIFIER);
    field->label = parse_label(parser);
    if (can_be_variable && !parser_at(parser, TOKEN_EQUALS)) {
        Pattern *variable = pattern_of_identifier(parser, field->label);
        field->pattern = parse_suffixes(parser, variable, field->label.span.start);
    } else {
        parser_expect(parser, TOKEN_EQUALS);
        field->pattern = parse_pattern(parser);
    }
    return true;
}

/* pat | ... | pat */
static Pattern *parse_alternatives(Parser *parser) {
    uint32_t start = parser_position(parser);
    Pattern *first = parse_alternative(parser);
    if (!parser_at(parser, TOKEN_BAR)) {
        return first;
    }
    parser_extension(parser, EXTENSION_OR_PATTERNS, parser_token_span(parser), "an or-pattern");
    for (Pattern *last = first; parser_accept(parser, TOKEN_BAR); last = last->next) {
        last->next = parse_alternative(parser);
    }
    Pattern *pattern = pattern_new(parser, PATTERN_ALTERNATIVES, start);
    pattern->elements = first;
    return pattern;
}

/* () | ( pat ) | ( pat , ... , pat ) */
static Pattern *parse_parenthesized_pattern(Parser *parser) {
    uint32_t start = parser_position(parser);
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_PARENTHESIS);
    Row row = {.is_tuple = true};
    if (!parser_at(parser, TOKEN_RIGHT_PARENTHESIS)) {
        Pattern *first = parse_alternatives(parser);
        if (!parser_at(parser, TOKEN_COMMA)) {
            parser_close_bracket(parser, bracket);
            first->is_parenthesized = true;
            return first;
        }
        Field *last = NULL;
        parser_extend_tuple(parser, &row, &last)->pattern = first;
        while (parser_accept(parser, TOKEN_COMMA)) {
            parser_extend_tuple(parser, &row, &last)->pattern = parse_alternatives(parser);
        }
    }
    parser_close_bracket(parser, bracket);
    Pattern *pattern = pattern_new(parser, PATTERN_RECORD, start);
    pattern->row = row;
    return pattern;
}

/* [ pat , ... , pat ]  |  #[ pat , ... , pat ] */
static Pattern *parse_elements(Parser *parser, PatternKind kind) {
    uint32_t start = parser_position(parser);
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_BRACKET);
    Pattern *elements = NULL;
    if (!parser_at(parser, TOKEN_RIGHT_BRACKET)) {
        elements = parse_pattern(parser);
        for (Pattern *last = elements; parser_accept(parser, TOKEN_COMMA); last = last->next) {
            last->next = parse_pattern(parser);
        }
    }
    parser_close_bracket(parser, bracket);
    Pattern *pattern = pattern_new(parser, kind, start);
    pattern->elements = elements;
    return pattern;
}

/* [op] longvid */
static Pattern *parse_named_pattern(Parser *parser) {
    if (!parser_accept(parser, TOKEN_OP) && parser_fixity(parser).associativity != NONFIX) {
        uint32_t start = parser_position(parser);
        Identifier name = {parser->token.name, parser_token_span(parser)};
        slip_report_infix(parser, name);
        parser_advance(parser);
        if (at_argument(parser)) {
            parse_atomic_pattern(parser);
        }
        return pattern_new(parser, PATTERN_ERROR, start);
    }
    return pattern_of_name(parser, parser_at_rebindable_equals(parser)
                                       ? parser_take_long_identifier(parser)
                                       : parse_long_identifier(parser, "a name"));
}

static Pattern *parse_record_pattern(Parser *parser) {
    uint32_t start = parser_position(parser);
    Row row = parse_row(parser, parse_pattern_field);
    Pattern *pattern = pattern_new(parser, PATTERN_RECORD, start);
    pattern->row = row;
    return pattern;
}

static Pattern *parse_literal_pattern(Parser *parser) {
    uint32_t start = parser_position(parser);
    const Literal *literal = parse_literal(parser);
    Pattern *pattern = pattern_new(parser, PATTERN_LITERAL, start);
    pattern->literal = literal;
    return pattern;
}

/* atpat ::= _ | scon | [op] longvid | { patrow , ... } | ( ... ) | [ ... ] */
Pattern *parse_atomic_pattern(Parser *parser) {
    uint32_t start = parser_position(parser);
    switch (parser->token.kind) {
    case TOKEN_UNDERSCORE:
        parser_advance(parser);
        return pattern_new(parser, PATTERN_WILDCARD, start);
    case TOKEN_OP:
    case TOKEN_IDENTIFIER:
    case TOKEN_LONG_IDENTIFIER:
        return parse_named_pattern(parser);
    case TOKEN_LEFT_BRACE:
        return parse_record_pattern(parser);
    case TOKEN_LEFT_PARENTHESIS:
        return parse_parenthesized_pattern(parser);
    case TOKEN_LEFT_BRACKET:
        return parse_elements(parser, PATTERN_LIST);
    case TOKEN_LEFT_VECTOR:
        parser_extension(parser, EXTENSION_VECTORS, parser_token_span(parser), "a vector pattern");
        return parse_elements(parser, PATTERN_VECTOR);
    default:
        if (token_starts_atomic_pattern(parser->token.kind)) {
            return parse_literal_pattern(parser);
        }
        parser_expected(parser, "a pattern");
        return pattern_new(parser, PATTERN_ERROR, start);
    }
}

static void reject_further_arguments(Parser *parser, const Pattern *pattern) {
    Diagnostic *error = parser_error(
        parser, CODE_SYNTAX_ERROR, parser_token_span(parser),
        pattern->kind == PATTERN_CONSTRUCTED && !pattern->is_parenthesized
            ? "a constructor takes only one argument"
            : "expected the end of the pattern: only a constructor can take an argument");
    if (pattern->kind == PATTERN_CONSTRUCTED) {
        diagnostic_hint(error, "group a nested pattern or a tuple with parentheses");
    }
}

/* apppat ::= atpat | [op] longvid atpat | [op] vid as pat */
static void *parse_operand(Parser *parser) {
    uint32_t start = parser_position(parser);
    Pattern *pattern = parse_atomic_pattern(parser);
    if (is_plain_variable(pattern) && parser_at(parser, TOKEN_AS)) {
        return parse_layered(parser, pattern, start);
    }
    if (pattern->kind == PATTERN_IDENTIFIER && !pattern->is_parenthesized && at_argument(parser)) {
        LongIdentifier constructor = pattern->identifier;
        pattern->kind = PATTERN_CONSTRUCTED;
        pattern->constructed.constructor = constructor;
        pattern->constructed.argument = parse_atomic_pattern(parser);
        pattern->span = parser_span_from(parser, start);
    }
    if (at_argument(parser) && !parser->doubtful_and.end && !parser->token.starts_line) {
        reject_further_arguments(parser, pattern);
    }
    return pattern;
}

static void *combine(Parser *parser, void *left, Identifier name, void *right, Span span) {
    Pattern *pattern = PARSER_NEW(parser, Pattern);
    *pattern = (Pattern){.kind = PATTERN_CONSTRUCTED, .is_infix = true, .span = span};
    pattern->constructed.constructor = (LongIdentifier){NULL, name.name, name.span};
    pattern->constructed.argument = pattern_of_pair(parser, left, right, span);
    return pattern;
}

/* pat ::= apppat | pat vid pat | pat : ty | [op] vid [: ty] as pat */
static Pattern *parse_alternative(Parser *parser) {
    static const InfixGrammar GRAMMAR = {parse_operand, combine, false};
    parser_descend(parser);
    uint32_t start = parser_position(parser);
    uint32_t chain = parser_begin_chain(parser);
    Pattern *pattern = parse_suffixes(parser, parse_infix(parser, &GRAMMAR), start);
    parser_end_chain(parser, chain);
    parser_ascend(parser);
    return pattern;
}

Pattern *parse_pattern(Parser *parser) {
    unsigned readable = parser->dialect.allowed | ~parser->dialect.forbidden;
    return readable & EXTENSION_BARE_OR_PATTERNS ? parse_alternatives(parser)
                                                 : parse_alternative(parser);
}
