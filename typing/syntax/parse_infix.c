/* Operator precedence parsing with an explicit stack, so that a long chain costs no recursion. */
#include "typing/syntax/recovery.h"

typedef struct Operand {
    void *node;
    uint32_t start;
} Operand;

static Fixity next_fixity(const Parser *parser, const InfixGrammar *grammar) {
    if (grammar->allows_equals && parser_at(parser, TOKEN_EQUALS)) {
        return fixity_of(parser->fixities, parser->token.name);
    }
    return parser_fixity(parser);
}

/* Whether `pending` takes the operand between it and the next operator (section 2.6). */
static bool binds_first(Parser *parser, const PendingOperator *pending, Fixity next) {
    if (next.associativity == NONFIX || pending->fixity.precedence != next.precedence) {
        return next.associativity == NONFIX || pending->fixity.precedence > next.precedence;
    }
    if (pending->fixity.associativity != next.associativity) {
        Diagnostic *error = parser_error(
            parser, CODE_MIXED_ASSOCIATIVITY, parser_token_span(parser),
            "`%s` and `%s` have the same precedence but associate in opposite directions",
            pending->name.name->text, parser->token.name->text);
        diagnostic_hint(error, "add parentheses to say which applies first");
    }
    return pending->fixity.associativity == INFIX_LEFT;
}

static Operand reduce(Parser *parser, const InfixGrammar *grammar, size_t base, Operand right,
                      Fixity next) {
    while (parser->operators.count > base) {
        PendingOperator pending = parser->operators.items[parser->operators.count - 1];
        if (!binds_first(parser, &pending, next)) {
            break;
        }
        parser->operators.count--;
        Span span = parser_span_from(parser, pending.start);
        right.node = grammar->combine(parser, pending.left, pending.name, right.node, span);
        right.start = pending.start;
    }
    return right;
}

void *parse_infix(Parser *parser, const InfixGrammar *grammar) {
    size_t base = parser->operators.count;
    uint32_t chain = parser_begin_chain(parser);
    for (;;) {
        Operand operand = {.start = parser_position(parser)};
        operand.node = grammar->parse_operand(parser);
        Fixity next = next_fixity(parser, grammar);
        operand = reduce(parser, grammar, base, operand, next);
        if (next.associativity == NONFIX) {
            parser_end_chain(parser, chain);
            return operand.node;
        }
        Identifier name = parser_take_identifier(parser);
        VECTOR_PUSH(&parser->operators, (PendingOperator){operand.node, operand.start, name, next});
        parser_link(parser);
    }
}
