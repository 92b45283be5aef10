/* The arms of `fn`, `case` and `handle`, and the clauses of `fun`. */
#include "typing/syntax/grammar.h"
#include "typing/syntax/slips.h"

static void accept_leading_bar(Parser *parser) {
    if (parser_at(parser, TOKEN_BAR)) {
        parser_extension(parser, EXTENSION_LEADING_BAR, parser_token_span(parser),
                         "a `|` before the first case");
        parser_advance(parser);
    }
}

static Expression *parse_body(Parser *parser, Match *match) {
    Expression *body = parse_expression(parser);
    match->end = parser_span_from(parser, 0).end;
    match->ends_in_match = parser->last_match && parser->last_match_end == parser->previous_end;
    if (match->ends_in_match) {
        parser->last_match->enclosing = match;
    }
    return body;
}

/* At a `|`: whether what follows is `f ... =`, a clause of the enclosing function. */
static bool at_enclosing_clause(const Parser *parser) {
    if (!parser->function_name) {
        return false;
    }
    Lexer ahead = parser->lexer;
    Token token = lexer_next(&ahead);
    if (token.kind != TOKEN_IDENTIFIER || token.name != parser->function_name) {
        return false;
    }
    size_t braces = 0;
    while (token.kind != TOKEN_END_OF_FILE && token.kind != TOKEN_DOUBLE_ARROW &&
           (token.kind != TOKEN_EQUALS || braces)) {
        token = lexer_next(&ahead);
        braces += token.kind == TOKEN_LEFT_BRACE;
        braces -= braces && token.kind == TOKEN_RIGHT_BRACE;
    }
    return token.kind == TOKEN_EQUALS;
}

static void report_taken_clause(Parser *parser, const Match *match) {
    const char *keyword = parser->lexer.text + parser->item_start + match->keyword.start;
    int length = (int)(match->keyword.end - match->keyword.start);
    Diagnostic *error =
        parser_error(parser, CODE_SYNTAX_ERROR, parser_relative(parser, parser_peek(parser).span),
                     "this clause of `%s` is read as an arm of the `%.*s` before it",
                     parser->function_name->text, length, keyword);
    diagnostic_relate(error, parser_locate(parser, match->keyword),
                      "this takes every `|` that follows");
    diagnostic_hint(error, "put parentheses around the `%.*s` expression", length, keyword);
}

/* Consumes the `|` before a further arm, if there is one. */
static bool continues_match(Parser *parser, const Match *match) {
    if (!parser_at(parser, TOKEN_BAR)) {
        return false;
    }
    if (at_enclosing_clause(parser)) {
        report_taken_clause(parser, match);
        return false;
    }
    parser_advance(parser);
    return true;
}

/* match ::= pat => exp | ... | pat => exp */
Match *parse_match(Parser *parser, Span keyword) {
    Match *match = PARSER_NEW(parser, Match);
    *match = (Match){.arity = 1, .keyword = keyword};
    TokenSet outer = parser_await(parser, TOKEN_BIT(TOKEN_BAR));
    accept_leading_bar(parser);
    Rule **tail = &match->rules;
    do {
        Rule *rule = *tail = PARSER_NEW(parser, Rule);
        tail = &rule->next;
        uint32_t start = parser_position(parser);
        rule->patterns = parse_pattern(parser);
        rule->head = parser_span_from(parser, start);
        if (parser_expect(parser, TOKEN_DOUBLE_ARROW) && rule != match->rules &&
            rule->patterns->kind != PATTERN_ERROR && !parser->has_given_up) {
            parser_start_afresh(parser);
        }
        rule->body = parse_body(parser, match);
    } while (continues_match(parser, match));
    parser->awaited = outer;
    parser->last_match = match;
    parser->last_match_end = parser->previous_end;
    return match;
}

/* What stands before a clause's `=`. */
typedef struct Head {
    Identifier name; /* Has no name if none could be found. */
    Pattern *arguments;
    uint32_t arity;
} Head;

static bool is_atomic(const Pattern *pattern) {
    return pattern->is_parenthesized || pattern->kind < PATTERN_CONSTRUCTED;
}

/* ( atpat vid atpat ) */
static bool is_bracketed_infix(const Pattern *pattern) {
    if (pattern->kind != PATTERN_CONSTRUCTED || !pattern->is_infix) {
        return false;
    }
    const Field *left = pattern->constructed.argument->row.fields;
    return is_atomic(left->pattern) && is_atomic(left->next->pattern);
}

static void parse_curried_arguments(Parser *parser, Head *head) {
    Pattern **tail = head->arguments ? &head->arguments->next : &head->arguments;
    for (; token_starts_atomic_pattern(parser->token.kind); tail = &(*tail)->next) {
        if (parser_fixity(parser).associativity != NONFIX && !parser->doubtful_and.end) {
            Diagnostic *error =
                parser_error(parser, CODE_MISPLACED_INFIX, parser_token_span(parser),
                             "`%s` is infix, so it cannot be an argument of a clause by itself",
                             parser->token.name->text);
            diagnostic_hint(error, "put parentheses around a pattern such as `(x :: xs)`");
        }
        *tail = parse_atomic_pattern(parser);
        head->arity++;
    }
    if (!head->arity) {
        Diagnostic *error = parser_expected(parser, "an argument pattern");
        diagnostic_hint(error, "a function takes at least `()`; to name a value, use `val`");
    }
}

/* atpat vid atpat, after the first atpat */
static Head parse_infix_head(Parser *parser, Pattern *left, uint32_t start) {
    Head head = {.name = parser_take_identifier(parser), .arity = 1};
    Pattern *right = parse_atomic_pattern(parser);
    head.arguments = pattern_of_pair(parser, left, right, parser_span_from(parser, start));
    return head;
}

/* [op] vid atpat ... atpat  |  ( atpat vid atpat ) atpat ... atpat  |  atpat vid atpat */
static Head parse_head(Parser *parser) {
    uint32_t start = parser_position(parser);
    Head head = {0};
    if (parser_fixity(parser).associativity != NONFIX) {
        head.name = parser_take_identifier(parser);
        slip_report_infix(parser, head.name);
        parse_curried_arguments(parser, &head);
        return head;
    }
    if (!token_starts_atomic_pattern(parser->token.kind)) {
        parser_expected(parser, "the function's name");
        return head;
    }
    Pattern *first = parse_atomic_pattern(parser);
    if (parser_fixity(parser).associativity != NONFIX) {
        return parse_infix_head(parser, first, start);
    }
    if (is_bracketed_infix(first)) {
        const LongIdentifier *name = &first->constructed.constructor;
        head = (Head){{name->name, name->span}, first->constructed.argument, 1};
    } else if (first->kind == PATTERN_IDENTIFIER && !first->is_parenthesized &&
               !first->identifier.qualifiers) {
        head.name = (Identifier){first->identifier.name, first->identifier.span};
    } else if (!slip_report(parser)) {
        parser_error(parser, CODE_SYNTAX_ERROR, first->span, "expected the function's name");
    }
    parse_curried_arguments(parser, &head);
    return head;
}

/* Appendix A: all clauses have the same name and number of arguments. */
static bool agrees_with_first(Parser *parser, const Head *first, const Head *head, Span span) {
    Diagnostic *error;
    if (!first->name.name || !head->name.name) {
        return false;
    }
    if (head->name.name != first->name.name) {
        error = parser_error(parser, CODE_CLAUSE_MISMATCH, head->name.span,
                             "this clause defines `%s`, but the first defines `%s`",
                             head->name.name->text, first->name.name->text);
        diagnostic_hint(error, "to define another function, write `and` or `fun` in place of `|`");
        parser_prepend_identifier(parser, &parser->item->skipped, head->name);
    } else if (head->arity != first->arity) {
        error = parser_error(parser, CODE_CLAUSE_MISMATCH, span,
                             "this clause has %u argument%s, but the first has %u", head->arity,
                             head->arity == 1 ? "" : "s", first->arity);
        diagnostic_hint(error, "a constructor and its argument need parentheses, as in `(SOME x)`");
    } else {
        return true;
    }
    diagnostic_relate(error, parser_locate(parser, first->name.span), "the first clause");
    return false;
}

/* A clause that lacks arguments is most likely being typed, so it is kept for the editor's sake. */
static bool pad_clause(Parser *parser, const Head *first, const Head *head, Rule *rule) {
    if (!head->name.name || head->name.name != first->name.name || head->arity > first->arity) {
        return false;
    }
    Pattern **tail = &rule->patterns;
    for (uint32_t i = 0; i < first->arity; i++, tail = &(*tail)->next) {
        if (!*tail) {
            *tail = PARSER_NEW(parser, Pattern);
            (*tail)->span = (Span){rule->head.end, rule->head.end};
        }
    }
    return true;
}

static ValueBinding *binding_of(Parser *parser, Identifier name, Match *match, uint32_t start) {
    ValueBinding *binding = PARSER_NEW(parser, ValueBinding);
    binding->is_recursive = true;
    binding->pattern = pattern_of_identifier(parser, name);
    binding->expression =
        expression_new(parser, match->arity ? EXPRESSION_FN : EXPRESSION_ERROR, start);
    binding->expression->matching.match = match;
    return binding;
}

/* [: ty] = exp. Returns false if the clause turns out to be a mistaken `and`. */
static bool parse_clause_end(Parser *parser, Rule *rule, Match *match) {
    if (parser_accept(parser, TOKEN_COLON)) {
        rule->result = parse_type(parser);
    }
    bool is_clause = parser_expect(parser, TOKEN_EQUALS) || !parser->doubtful_and.end;
    parser->doubtful_and = (Span){0};
    rule->body = parse_body(parser, match);
    return is_clause;
}

/* fvalbind ::= head [: ty] = exp | ... | head [: ty] = exp */
ValueBinding *parse_clauses(Parser *parser) {
    uint32_t start = parser_position(parser);
    Match *match = PARSER_NEW(parser, Match);
    const Name *outer_name = parser->function_name;
    TokenSet outer = parser_await(parser, TOKEN_BIT(TOKEN_BAR));
    accept_leading_bar(parser);
    Head first = {0};
    Rule **tail = &match->rules;
    do {
        Rule *rule = PARSER_NEW(parser, Rule);
        uint32_t head_start = parser_position(parser);
        Head head = parse_head(parser);
        *rule = (Rule){
            NULL, parser_span_from(parser, head_start), head.name.span, head.arguments, NULL, NULL};
        first = match->rules ? first : head;
        if (agrees_with_first(parser, &first, &head, rule->head) ||
            pad_clause(parser, &first, &head, rule)) {
            *tail = rule;
            tail = &rule->next;
        }
        parser->function_name = first.name.name;
        if (!parse_clause_end(parser, rule, match)) {
            first.name.name = NULL;
        }
    } while (parser_accept(parser, TOKEN_BAR));
    parser->awaited = outer;
    parser->function_name = outer_name;
    match->arity = first.arity;
    match->keyword = first.name.span;
    return first.name.name ? binding_of(parser, first.name, match, start) : NULL;
}
