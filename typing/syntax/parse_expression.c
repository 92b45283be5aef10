#include "typing/syntax/grammar.h"
#include "typing/syntax/slips.h"

Expression *expression_new(Parser *parser, ExpressionKind kind, uint32_t start) {
    Expression *expression = PARSER_NEW(parser, Expression);
    expression->kind = kind;
    expression->span = parser_span_from(parser, start);
    return expression;
}

/* For a node that is made before its parts are parsed. */
static Expression *finish(Parser *parser, Expression *expression) {
    expression->span = parser_span_from(parser, expression->span.start);
    return expression;
}

static Expression *begin(Parser *parser, ExpressionKind kind) {
    return expression_new(parser, kind, parser_position(parser));
}

static Expression *expression_of_name(Parser *parser, LongIdentifier name) {
    Expression *expression = PARSER_NEW(parser, Expression);
    *expression =
        (Expression){.kind = EXPRESSION_IDENTIFIER, .span = name.span, .identifier = name};
    return expression;
}

static bool starts_atomic(TokenKind kind) {
    return token_starts_atomic_pattern(kind) || kind == TOKEN_HASH || kind == TOKEN_LET ||
           kind == TOKEN_QUOTATION;
}

/* The forms that start with a keyword and extend as far to the right as possible. */
static bool starts_open_form(TokenKind kind) {
    return kind == TOKEN_FN || kind == TOKEN_CASE || kind == TOKEN_IF || kind == TOKEN_WHILE ||
           kind == TOKEN_RAISE || (kind >= TOKEN_LETCC && kind <= TOKEN_CUPTO);
}

bool token_starts_expression(TokenKind kind) {
    return starts_atomic(kind) || starts_open_form(kind);
}

/* An expression and the keyword after it. */
static Expression *parse_expression_before(Parser *parser, TokenKind keyword) {
    TokenSet outer = parser_await(parser, keyword <= TOKEN_DOUBLE_ARROW ? TOKEN_BIT(keyword) : 0);
    Expression *expression = parse_expression(parser);
    parser_expect(parser, keyword);
    parser->awaited = outer;
    return expression;
}

/* exprow ::= lab = exp */
static bool parse_expression_field(Parser *parser, Field *field) {
    bool can_be_variable = parser_at(parser, TOKEN_IDENTIFIER);
    field->label = parse_label(parser);
    if (can_be_variable &&
        (parser_at(parser, TOKEN_COMMA) || parser_at(parser, TOKEN_RIGHT_BRACE))) {
        parser_extension(parser, EXTENSION_RECORD_PUNNING, field->label.span,
                         "a field without `= expression`");
        field->expression = expression_of_name(
            parser, (LongIdentifier){NULL, field->label.name, field->label.span});
    } else {
        parser_expect(parser, TOKEN_EQUALS);
        field->expression = parse_expression(parser);
    }
    return true;
}

/* The rest of `exp ; ... ; exp`, or `first` itself if nothing follows. */
static Expression *parse_sequence(Parser *parser, Expression *first, uint32_t start) {
    if (!parser_at(parser, TOKEN_SEMICOLON)) {
        return first;
    }
    TokenSet outer = parser_await(parser, TOKEN_BIT(TOKEN_SEMICOLON));
    for (Expression *last = first; parser_at(parser, TOKEN_SEMICOLON); last = last->next) {
        Span semicolon = parser_token_span(parser);
        parser_advance(parser);
        bool is_last = parser_at(parser, TOKEN_END) || parser_at(parser, TOKEN_RIGHT_PARENTHESIS);
        if (is_last && (parser->dialect.allowed & EXTENSION_TRAILING_SEMICOLON)) {
            parser_extension(parser, EXTENSION_TRAILING_SEMICOLON, semicolon, "a final `;`");
            last->next = expression_new(parser, EXPRESSION_RECORD, semicolon.start);
            last->next->row.is_tuple = true;
            break;
        }
        if (is_last) {
            Diagnostic *error = parser_error(parser, CODE_SYNTAX_ERROR, semicolon,
                                             "expected an expression after this `;`");
            diagnostic_hint(error, "`;` separates expressions, so none follows the last");
        }
        last->next = parse_expression(parser);
    }
    parser->awaited = outer;
    Expression *sequence = expression_new(parser, EXPRESSION_SEQUENCE, start);
    sequence->elements = first;
    return sequence;
}

/* () | ( exp ) | ( exp , ... , exp ) | ( exp ; ... ; exp ) */
static Expression *parse_parenthesized(Parser *parser) {
    uint32_t start = parser_position(parser);
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_PARENTHESIS);
    Row row = {.is_tuple = true};
    if (!parser_at(parser, TOKEN_RIGHT_PARENTHESIS)) {
        uint32_t inner_start = parser_position(parser);
        Expression *first = parse_expression(parser);
        if (!parser_at(parser, TOKEN_COMMA)) {
            first = parse_sequence(parser, first, inner_start);
            parser_close_bracket(parser, bracket);
            first->is_parenthesized = true;
            return first;
        }
        Field *last = NULL;
        parser_extend_tuple(parser, &row, &last)->expression = first;
        while (parser_accept(parser, TOKEN_COMMA)) {
            parser_extend_tuple(parser, &row, &last)->expression = parse_expression(parser);
        }
    }
    parser_close_bracket(parser, bracket);
    Expression *tuple = expression_new(parser, EXPRESSION_RECORD, start);
    tuple->row = row;
    return tuple;
}

/* [ exp , ... , exp ]  |  #[ exp , ... , exp ] */
static Expression *parse_elements(Parser *parser, ExpressionKind kind) {
    Expression *list = begin(parser, kind);
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_BRACKET);
    if (!parser_at(parser, TOKEN_RIGHT_BRACKET)) {
        list->elements = parse_expression(parser);
        for (Expression *last = list->elements; parser_accept(parser, TOKEN_COMMA);
             last = last->next) {
            last->next = parse_expression(parser);
        }
    }
    parser_close_bracket(parser, bracket);
    return finish(parser, list);
}

/* let dec in exp ; ... ; exp end */
static Expression *parse_let(Parser *parser) {
    Expression *let = begin(parser, EXPRESSION_LET);
    size_t fixities = fixities_mark(parser->fixities);
    const Name *function_name = parser->function_name;
    parser->function_name = NULL;
    OpenBlock block;
    block_open(parser, &block);
    let->let.declarations = parse_declarations(parser);
    if (block_expect_middle(parser, TOKEN_IN)) {
        uint32_t start = parser_position(parser);
        let->let.body = parse_sequence(parser, parse_expression(parser), start);
    } else {
        let->let.body = begin(parser, EXPRESSION_ERROR);
    }
    block_close(parser, &block);
    parser->function_name = function_name;
    fixities_restore(parser->fixities, fixities);
    return finish(parser, let);
}

/* [op] longvid */
static Expression *parse_name(Parser *parser) {
    if (parser_accept(parser, TOKEN_OP) && !parser_at(parser, TOKEN_EQUALS)) {
        return expression_of_name(parser, parse_long_identifier(parser, "a name after `op`"));
    }
    return expression_of_name(parser, parser_take_long_identifier(parser));
}

static Expression *parse_open_form(Parser *parser);

/* The grammar wants brackets here, but what was meant is plain. */
static Expression *parse_unbracketed_form(Parser *parser) {
    Diagnostic *error =
        parser_error(parser, CODE_SYNTAX_ERROR, parser_token_span(parser),
                     "`%s` cannot start an operand or argument", parser->token.name->text);
    diagnostic_hint(error, "put parentheses around the whole `%s` expression",
                    parser->token.name->text);
    if (parser->token.starts_line) {
        diagnostic_hint(error, "or, if it is a further step, put `;` before it");
    }
    return parse_open_form(parser);
}

/* atexp ::= scon | [op] longvid | { exprow , ... } | # lab | ( ... ) | [ ... ] | let ... end */
static Expression *parse_atomic(Parser *parser) {
    Expression *expression;
    switch (parser->token.kind) {
    case TOKEN_OP:
    case TOKEN_IDENTIFIER:
    case TOKEN_LONG_IDENTIFIER:
        return parse_name(parser);
    case TOKEN_LEFT_PARENTHESIS:
        return parse_parenthesized(parser);
    case TOKEN_LEFT_BRACKET:
        return parse_elements(parser, EXPRESSION_LIST);
    case TOKEN_LEFT_VECTOR:
        parser_extension(parser, EXTENSION_VECTORS, parser_token_span(parser),
                         "a vector expression");
        return parse_elements(parser, EXPRESSION_VECTOR);
    case TOKEN_LET:
        return parse_let(parser);
    case TOKEN_UNDERSCORE:
        return parse_underscore(parser);
    case TOKEN_QUOTATION:
        return parse_quotation(parser);
    case TOKEN_LEFT_BRACE:
        expression = begin(parser, EXPRESSION_RECORD);
        expression->row = parse_row(parser, parse_expression_field);
        return finish(parser, expression);
    case TOKEN_HASH:
        expression = begin(parser, EXPRESSION_SELECTOR);
        parser_advance(parser);
        expression->selector = parse_label(parser).name;
        return finish(parser, expression);
    case TOKEN_INTEGER:
    case TOKEN_WORD:
    case TOKEN_REAL:
    case TOKEN_CHARACTER:
    case TOKEN_STRING:
        expression = begin(parser, EXPRESSION_LITERAL);
        expression->literal = parse_literal(parser);
        return finish(parser, expression);
    default:
        if (starts_open_form(parser->token.kind)) {
            return parse_unbracketed_form(parser);
        }
        parser_expected(parser, "an expression");
        return begin(parser, EXPRESSION_ERROR);
    }
}

static Expression *parse_function_position(Parser *parser) {
    bool is_equals = parser_at(parser, TOKEN_EQUALS);
    if (!is_equals && parser_fixity(parser).associativity == NONFIX) {
        return parse_atomic(parser);
    }
    if (is_equals && fixity_of(parser->fixities, parser->token.name).associativity == NONFIX) {
        return parse_name(parser);
    }
    Expression *error = begin(parser, EXPRESSION_ERROR);
    slip_report_infix(parser, parser_take_identifier(parser));
    return finish(parser, error);
}

/* appexp ::= atexp ... atexp */
static void *parse_application(Parser *parser) {
    uint32_t start = parser_position(parser);
    uint32_t chain = parser_begin_chain(parser);
    Expression *expression = parse_function_position(parser);
    while (token_starts_expression(parser->token.kind) &&
           parser_fixity(parser).associativity == NONFIX) {
        bool starts_line = parser->token.starts_line;
        Expression *function = expression;
        Expression *argument = parse_atomic(parser);
        argument->starts_line = starts_line;
        expression = expression_new(parser, EXPRESSION_APPLY, start);
        expression->apply.function = function;
        expression->apply.argument = argument;
        parser_link(parser);
    }
    parser_end_chain(parser, chain);
    return expression;
}

static void *combine(Parser *parser, void *left, Identifier name, void *right, Span span) {
    Expression *pair = PARSER_NEW(parser, Expression);
    *pair = (Expression){.kind = EXPRESSION_RECORD, .span = span};
    Field *last = NULL;
    parser_extend_tuple(parser, &pair->row, &last)->expression = left;
    parser_extend_tuple(parser, &pair->row, &last)->expression = right;
    Expression *apply = PARSER_NEW(parser, Expression);
    *apply = (Expression){.kind = EXPRESSION_APPLY, .is_infix = true, .span = span};
    apply->apply.function =
        expression_of_name(parser, (LongIdentifier){NULL, name.name, name.span});
    apply->apply.argument = pair;
    return apply;
}

/* typedexp ::= infexp : ty ... : ty  |  an open form */
static Expression *parse_typed(Parser *parser) {
    static const InfixGrammar GRAMMAR = {parse_application, combine, true};
    if (starts_open_form(parser->token.kind)) {
        return parse_open_form(parser);
    }
    uint32_t start = parser_position(parser);
    Expression *expression = parse_infix(parser, &GRAMMAR);
    for (; parser_accept(parser, TOKEN_COLON); parser_link(parser)) {
        Expression *typed = expression_new(parser, EXPRESSION_TYPED, start);
        typed->typed.expression = expression;
        typed->typed.type = parse_type(parser);
        expression = finish(parser, typed);
    }
    return expression;
}

/* A run of `andalso`, or a run of `orelse` whose operands are such runs. */
static Expression *parse_logical(Parser *parser, TokenKind keyword) {
    bool is_and = keyword == TOKEN_ANDALSO;
    uint32_t start = parser_position(parser);
    Expression *expression = is_and ? parse_typed(parser) : parse_logical(parser, TOKEN_ANDALSO);
    for (; parser_accept(parser, keyword); parser_link(parser)) {
        Expression *both =
            expression_new(parser, is_and ? EXPRESSION_ANDALSO : EXPRESSION_ORELSE, start);
        both->logical.left = expression;
        both->logical.right = is_and ? parse_typed(parser) : parse_logical(parser, TOKEN_ANDALSO);
        expression = finish(parser, both);
    }
    return expression;
}

/* if exp then exp else exp, following `else if` in a loop */
static Expression *parse_if(Parser *parser) {
    Expression *first = NULL;
    Expression **hole = &first;
    size_t count = 0;
    for (; parser_at(parser, TOKEN_IF); count++, parser_link(parser)) {
        Expression *branch = *hole = begin(parser, EXPRESSION_IF);
        parser_advance(parser);
        TokenSet outer = parser_await(parser, TOKEN_BIT(TOKEN_ELSE));
        branch->conditional.condition = parse_expression_before(parser, TOKEN_THEN);
        parser->awaited = outer;
        branch->conditional.consequent = parse_expression_before(parser, TOKEN_ELSE);
        hole = &branch->conditional.alternative;
    }
    *hole = parse_expression(parser);
    for (Expression *branch = first; count--; branch = branch->conditional.alternative) {
        finish(parser, branch);
    }
    return first;
}

static Pattern *parse_continuation_name(Parser *parser) {
    if (parser_at(parser, TOKEN_UNDERSCORE)) {
        return parse_atomic_pattern(parser);
    }
    return pattern_of_identifier(parser, parse_identifier(parser, "a name for the continuation"));
}

/* letcc k in exp  |  set exp in exp  |  cupto exp as k in exp */
static void parse_control(Parser *parser, Expression *form, TokenKind keyword) {
    if (keyword == TOKEN_SET) {
        form->kind = EXPRESSION_SET;
        form->control.prompt = parse_expression_before(parser, TOKEN_IN);
    } else {
        form->kind = keyword == TOKEN_CUPTO ? EXPRESSION_CUPTO : EXPRESSION_LETCC;
        if (keyword == TOKEN_CUPTO) {
            form->control.prompt = parse_expression_before(parser, TOKEN_AS);
        }
        form->control.continuation = parse_continuation_name(parser);
        parser_expect(parser, TOKEN_IN);
    }
    form->control.body = parse_expression(parser);
}

/* fn match | case exp of match | raise exp | while exp do exp | if ... | a control form */
static Expression *parse_open_form(Parser *parser) {
    TokenKind keyword = parser->token.kind;
    if (keyword == TOKEN_IF) {
        return parse_if(parser);
    }
    Span keyword_span = parser_token_span(parser);
    Expression *form = begin(parser, EXPRESSION_ERROR);
    parser_advance(parser);
    if (keyword == TOKEN_FN || keyword == TOKEN_CASE) {
        form->kind = keyword == TOKEN_FN ? EXPRESSION_FN : EXPRESSION_CASE;
        if (keyword == TOKEN_CASE) {
            form->matching.subject = parse_expression_before(parser, TOKEN_OF);
        }
        form->matching.match = parse_match(parser, keyword_span);
    } else if (keyword == TOKEN_RAISE) {
        form->kind = EXPRESSION_RAISE;
        form->raised = parse_expression(parser);
    } else if (keyword == TOKEN_WHILE) {
        form->kind = EXPRESSION_WHILE;
        form->conditional.condition = parse_expression_before(parser, TOKEN_DO);
        form->conditional.consequent = parse_expression(parser);
    } else {
        parse_control(parser, form, keyword);
    }
    return finish(parser, form);
}

/* exp ::= orexp [ handle match ] */
Expression *parse_expression(Parser *parser) {
    parser_descend(parser);
    uint32_t start = parser_position(parser);
    uint32_t chain = parser_begin_chain(parser);
    Expression *expression = parse_logical(parser, TOKEN_ORELSE);
    if (parser_at(parser, TOKEN_HANDLE)) {
        Span keyword = parser_token_span(parser);
        parser_advance(parser);
        Expression *handled = expression_new(parser, EXPRESSION_HANDLE, start);
        handled->matching.subject = expression;
        handled->matching.match = parse_match(parser, keyword);
        expression = finish(parser, handled);
    }
    parser_end_chain(parser, chain);
    parser_ascend(parser);
    return expression;
}
