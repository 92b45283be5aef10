#include "typing/fomega/syntax/parser.h"

enum { PRECEDENCE_NONE, PRECEDENCE_COMPARISON, PRECEDENCE_SUM, PRECEDENCE_PRODUCT };

static FwTerm *begin(FwParser *parser, FwTermForm form) {
    return fw_term(parser->arena, form, NULL, NULL);
}

/* A node above all that the current phrase has parsed. */
static FwTerm *extend(FwParser *parser, FwTermForm form, FwTerm *operand) {
    fw_lengthen(parser);
    return fw_term(parser->arena, form, operand, NULL);
}

static FwTerm *finish(const FwParser *parser, uint32_t start, FwTerm *term) {
    term->location = fw_since(parser, start);
    return term;
}

/* type-argument ::= { A } */
static FwTypeSyntax *parse_type_argument(FwParser *parser) {
    if (!fw_at(parser, FW_TOKEN_LEFT_BRACE)) {
        fw_fail_expected(parser, "a type in braces, such as `{Int}`");
    }
    FwToken opening = fw_open(parser, FW_TOKEN_LEFT_BRACE);
    FwTypeSyntax *type = fw_parse_type(parser);
    fw_close(parser, opening, FW_TOKEN_RIGHT_BRACE);
    return type;
}

static void parse_field_term(FwParser *parser, FwField *field) {
    field->term = fw_parse_term(parser);
}

/* parenthesized ::= ( M ) | ( M , M , ... ) | ( label = M , ... ) */
static FwTerm *parse_parenthesized(FwParser *parser) {
    bool has_labels;
    FwToken opening = fw_open(parser, FW_TOKEN_LEFT_PARENTHESIS);
    FwField *fields = fw_parse_fields(parser, FW_TOKEN_EQUALS, parse_field_term, &has_labels);
    fw_close(parser, opening, FW_TOKEN_RIGHT_PARENTHESIS);
    if (!has_labels && !fields->next) {
        return fields->term;
    }
    FwTerm *record = begin(parser, FW_TERM_RECORD);
    record->fields = fields;
    return finish(parser, opening.span.start, record);
}

/* atom ::= ( x | literal | parenthesized ) { . label } */
static FwTerm *parse_atom(FwParser *parser) {
    uint32_t start = parser->token.span.start;
    FwTerm *term;
    if (fw_at(parser, FW_TOKEN_NAME)) {
        term = begin(parser, FW_TERM_VARIABLE);
        term->name = fw_parse_name(parser);
        finish(parser, start, term);
    } else if (fw_at_literal(parser)) {
        term = finish(parser, start, fw_literal(parser->arena, fw_parse_literal(parser)));
    } else if (fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS)) {
        term = parse_parenthesized(parser);
    } else {
        fw_fail_expected(parser, "a term");
        term = finish(parser, start, begin(parser, FW_TERM_ERROR));
    }
    while (fw_accept(parser, FW_TOKEN_DOT)) {
        term = extend(parser, FW_TERM_SELECT, term);
        term->name = fw_parse_label(parser);
        finish(parser, start, term);
    }
    return term;
}

/* \ x : A . M */
static void parse_lambda(FwParser *parser, FwTerm *term) {
    term->binder = fw_parse_binder(parser, FW_ROLE_VARIABLE);
    if (!fw_accept(parser, FW_TOKEN_COLON)) {
        diagnostic_hint(fw_fail_expected(parser, "`:`"),
                        "give the parameter its type, as in `%s:Int`", term->binder->name->text);
    }
    if (fw_at(parser, FW_TOKEN_STAR) || fw_at(parser, FW_TOKEN_OMEGA)) {
        diagnostic_hint(fw_fail_expected(parser, "a type"),
                        "a term abstracts over a type with `/\\`, not `\\`");
    }
    term->written = fw_parse_type(parser);
    fw_expect(parser, FW_TOKEN_DOT);
    term->body = fw_parse_term(parser);
}

/* /\ type-binder . M */
static void parse_generalize(FwParser *parser, FwTerm *term) {
    term->binder = fw_parse_type_binder(parser);
    fw_expect(parser, FW_TOKEN_DOT);
    term->body = fw_parse_term(parser);
}

/* let local-declaration in M */
static void parse_let(FwParser *parser, FwTerm *term) {
    term->declaration = fw_parse_local_declaration(parser);
    fw_expect(parser, FW_TOKEN_IN);
    term->body = fw_parse_term(parser);
}

/* if M then M else M */
static void parse_if(FwParser *parser, FwTerm *term) {
    term->operand = fw_parse_term(parser);
    fw_expect(parser, FW_TOKEN_THEN);
    term->body = fw_parse_term(parser);
    fw_expect(parser, FW_TOKEN_ELSE);
    term->alternative = fw_parse_term(parser);
}

/* set M in M */
static void parse_set(FwParser *parser, FwTerm *term) {
    term->operand = fw_parse_term(parser);
    fw_expect(parser, FW_TOKEN_IN);
    term->body = fw_parse_term(parser);
}

/* cupto type-argument M as k in M */
static void parse_cupto(FwParser *parser, FwTerm *term) {
    term->written = parse_type_argument(parser);
    term->operand = fw_parse_term(parser);
    fw_expect(parser, FW_TOKEN_AS);
    term->binder = fw_parse_binder(parser, FW_ROLE_VARIABLE);
    fw_expect(parser, FW_TOKEN_IN);
    term->body = fw_parse_term(parser);
}

/* new_prompt type-argument */
static void parse_new_prompt(FwParser *parser, FwTerm *term) {
    term->written = parse_type_argument(parser);
}

static FwTerm *parse_operand(FwParser *parser);

/* ( callcc | abort ) type-argument operand */
static void parse_control(FwParser *parser, FwTerm *term) {
    uint32_t outer = fw_enter(parser);
    term->written = parse_type_argument(parser);
    term->operand = parse_operand(parser);
    fw_leave(parser, outer);
}

/* The forms that their first token announces. */
static const struct {
    FwTermForm form;
    void (*parse_rest)(FwParser *parser, FwTerm *term);
} PREFIXES[FW_TOKEN_COUNT] = {
    [FW_TOKEN_LAMBDA] = {FW_TERM_LAMBDA, parse_lambda},
    [FW_TOKEN_BIG_LAMBDA] = {FW_TERM_GENERALIZE, parse_generalize},
    [FW_TOKEN_LET] = {FW_TERM_LET, parse_let},
    [FW_TOKEN_IF] = {FW_TERM_IF, parse_if},
    [FW_TOKEN_SET] = {FW_TERM_SET, parse_set},
    [FW_TOKEN_CUPTO] = {FW_TERM_CUPTO, parse_cupto},
    [FW_TOKEN_NEW_PROMPT] = {FW_TERM_NEW_PROMPT, parse_new_prompt},
    [FW_TOKEN_CALLCC] = {FW_TERM_CALLCC, parse_control},
    [FW_TOKEN_ABORT] = {FW_TERM_ABORT, parse_control},
};

/* operand ::= one of the forms above | atom */
static FwTerm *parse_operand(FwParser *parser) {
    FwToken first = parser->token;
    if (!PREFIXES[first.kind].parse_rest) {
        return parse_atom(parser);
    }
    FwTerm *term = begin(parser, PREFIXES[first.kind].form);
    fw_advance(parser);
    PREFIXES[first.kind].parse_rest(parser, term);
    return finish(parser, first.span.start, term);
}

static bool at_arms(const FwParser *parser) {
    return (fw_is_word(parser, parser->token, "match") ||
            fw_is_word(parser, parser->token, "handle")) &&
           fw_after(parser, parser->token).kind == FW_TOKEN_LEFT_BRACKET;
}

static bool at_argument(const FwParser *parser) {
    if (fw_at(parser, FW_TOKEN_NAME)) {
        return !at_arms(parser);
    }
    return PREFIXES[parser->token.kind].parse_rest || fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS) ||
           (!fw_at(parser, FW_TOKEN_MINUS) && fw_at_literal(parser));
}

/* application ::= operand { operand | type-argument } */
static FwTerm *parse_application(FwParser *parser) {
    uint32_t start = parser->token.span.start;
    FwTerm *term = parse_operand(parser);
    for (;;) {
        if (fw_at(parser, FW_TOKEN_LEFT_BRACE)) {
            term = extend(parser, FW_TERM_INSTANTIATE, term);
            term->written = parse_type_argument(parser);
        } else if (at_argument(parser)) {
            term = extend(parser, FW_TERM_APPLY, term);
            term->argument = parse_operand(parser);
        } else {
            return term;
        }
        finish(parser, start, term);
    }
}

static const struct {
    int precedence;
    FwOperator operation;
} INFIXES[FW_TOKEN_COUNT] = {
    [FW_TOKEN_DOUBLE_EQUALS] = {PRECEDENCE_COMPARISON, FW_EQUAL},
    [FW_TOKEN_LESS] = {PRECEDENCE_COMPARISON, FW_LESS},
    [FW_TOKEN_PLUS] = {PRECEDENCE_SUM, FW_PLUS},
    [FW_TOKEN_MINUS] = {PRECEDENCE_SUM, FW_MINUS},
    [FW_TOKEN_STAR] = {PRECEDENCE_PRODUCT, FW_TIMES},
};

/* operation ::= application { operator application }, of operators that bind tighter than `floor`.
 * All associate to the left. */
static FwTerm *parse_operation(FwParser *parser, int floor) {
    uint32_t start = parser->token.span.start;
    FwTerm *term = parse_application(parser);
    while (INFIXES[parser->token.kind].precedence > floor) {
        FwTokenKind sign = parser->token.kind;
        fw_advance(parser);
        term = extend(parser, FW_TERM_OPERATION, term);
        term->operation = INFIXES[sign].operation;
        uint32_t outer = fw_enter(parser);
        term->argument = parse_operation(parser, INFIXES[sign].precedence);
        fw_leave(parser, outer);
        finish(parser, start, term);
    }
    return term;
}

/* arms ::= [ [|] P -> M { | P -> M } ] */
static FwArm *parse_arms(FwParser *parser) {
    FwToken opening = fw_open(parser, FW_TOKEN_LEFT_BRACKET);
    FwArm *arms = NULL;
    FwArm **last = &arms;
    fw_accept(parser, FW_TOKEN_BAR);
    do {
        FwArm *arm = *last = ARENA_NEW(parser->arena, FwArm);
        arm->pattern = fw_parse_pattern(parser);
        fw_expect(parser, FW_TOKEN_ARROW);
        arm->body = fw_parse_term(parser);
        last = &arm->next;
    } while (fw_accept(parser, FW_TOKEN_BAR));
    fw_close(parser, opening, FW_TOKEN_RIGHT_BRACKET);
    return arms;
}

/* M ::= operation { match arms | handle arms } */
FwTerm *fw_parse_term(FwParser *parser) {
    uint32_t outer = fw_enter(parser);
    uint32_t start = parser->token.span.start;
    FwTerm *term = parse_operation(parser, PRECEDENCE_NONE);
    while (at_arms(parser)) {
        bool is_match = fw_is_word(parser, parser->token, "match");
        fw_advance(parser);
        term = extend(parser, is_match ? FW_TERM_MATCH : FW_TERM_HANDLE, term);
        term->arms = parse_arms(parser);
        finish(parser, start, term);
    }
    fw_leave(parser, outer);
    return term;
}
