/* The declarations of the Core. */
#include "typing/syntax/grammar.h"

/* Consumes an `and` between value bindings, noting whether it could be a slip for `andalso`. */
static bool accept_and(Parser *parser) {
    if (!parser_at(parser, TOKEN_AND)) {
        return false;
    }
    parser->doubtful_and = parser->token.starts_line ? (Span){0} : parser_token_span(parser);
    parser_advance(parser);
    return true;
}

/* pat = exp. NULL if it turns out to follow a mistaken `and`. */
static ValueBinding *parse_value_binding(Parser *parser, bool is_recursive) {
    ValueBinding *binding = PARSER_NEW(parser, ValueBinding);
    binding->is_recursive = is_recursive;
    binding->pattern = parse_pattern(parser);
    bool is_binding = parser_expect(parser, TOKEN_EQUALS) || !parser->doubtful_and.end;
    parser->doubtful_and = (Span){0};
    binding->expression = parse_expression(parser);
    return is_binding ? binding : NULL;
}

/* valbind ::= [rec] pat = exp and ...        fvalbind ::= clauses and ... */
static ValueBinding *parse_value_bindings(Parser *parser, bool is_function) {
    ValueBinding *first = NULL;
    ValueBinding **tail = &first;
    bool is_recursive = false;
    TokenSet outer = parser_await(parser, TOKEN_BIT(TOKEN_AND));
    do {
        while (!is_function && parser_accept(parser, TOKEN_REC)) {
            is_recursive = true;
        }
        *tail = is_function ? parse_clauses(parser) : parse_value_binding(parser, is_recursive);
        tail = *tail ? &(*tail)->next : tail;
    } while (accept_and(parser));
    parser->awaited = outer;
    return first;
}

/* Gives a value declaration the type variables met since `mark`, which no smaller one took. */
static void take_unguarded_variables(Parser *parser, Declaration *declaration, size_t mark) {
    while (parser->type_variables.count > mark) {
        parser_prepend_identifier(parser, &declaration->value.unguarded_variables,
                                  parser->type_variables.items[--parser->type_variables.count]);
    }
}

/* val tyvarseq valbind  |  fun tyvarseq fvalbind */
static void parse_value_declaration(Parser *parser, Declaration *declaration, bool is_function) {
    size_t mark = parser->type_variables.count;
    declaration->kind = is_function ? DECLARATION_FUNCTION : DECLARATION_VALUE;
    declaration->value.explicit_variables = parse_type_parameters(parser);
    declaration->value.bindings = parse_value_bindings(parser, is_function);
    take_unguarded_variables(parser, declaration, mark);
}

/* An expression that stands for `val pattern = expression`. */
static void parse_bare_expression(Parser *parser, Declaration *declaration, Pattern *pattern) {
    size_t mark = parser->type_variables.count;
    ValueBinding *binding = declaration->value.bindings = PARSER_NEW(parser, ValueBinding);
    binding->pattern = pattern;
    binding->expression = parse_expression(parser);
    take_unguarded_variables(parser, declaration, mark);
}

/* do exp, which is `val () = exp` */
static void parse_do(Parser *parser, Declaration *declaration) {
    Pattern *unit = PARSER_NEW(parser, Pattern);
    *unit =
        (Pattern){.kind = PATTERN_RECORD, .span = parser_token_span(parser), .row.is_tuple = true};
    parser_extension(parser, EXTENSION_DO_DECLARATIONS, unit->span, "a `do` declaration");
    parser_advance(parser);
    declaration->kind = DECLARATION_VALUE;
    parse_bare_expression(parser, declaration, unit);
}

/* After a mistake, a `do` more likely belongs to a `while`. */
bool parser_at_declaration(const Parser *parser) {
    return token_starts_declaration(parser->token.kind) ||
           (parser_at(parser, TOKEN_DO) && !parser->is_recovering);
}

/* program ::= exp ; [program] */
void parse_top_level_expression(Parser *parser, Declaration *declaration) {
    uint32_t start = parser_position(parser);
    Identifier it = {names_intern_text(parser->names, "it"), {start, start}};
    declaration->kind = DECLARATION_EXPRESSION;
    parse_bare_expression(parser, declaration, pattern_of_identifier(parser, it));
    if (token_starts_declaration(parser->token.kind)) {
        diagnostic_hint(parser_expected(parser, "`;`"),
                        "at top level an expression ends with `;`, or is bound with `val _ =`");
    }
}

/* datatype datbind [withtype typbind]  |  datatype tycon = datatype longtycon */
static void parse_datatype_declaration(Parser *parser, Declaration *declaration) {
    Replication *replication = parse_datatypes(parser, &declaration->datatype.group);
    declaration->kind = replication ? DECLARATION_REPLICATION : DECLARATION_DATATYPE;
    if (replication) {
        declaration->replication = replication;
    }
}

/* abstype datbind [withtype typbind] with dec end */
static void parse_abstype(Parser *parser, Declaration *declaration) {
    OpenBlock block;
    block_open(parser, &block);
    declaration->kind = DECLARATION_ABSTYPE;
    const Replication *replication = parse_datatypes(parser, &declaration->datatype.group);
    if (replication) {
        parser_error(parser, CODE_SYNTAX_ERROR, replication->original.span,
                     "an `abstype` cannot be a replication");
    }
    block_expect_middle(parser, TOKEN_WITH);
    declaration->datatype.body = parse_declarations(parser);
    block_close(parser, &block);
}

/* local dec in dec end */
static void parse_local(Parser *parser, Declaration *declaration) {
    size_t outside = fixities_mark(parser->fixities);
    OpenBlock block;
    block_open(parser, &block);
    declaration->kind = DECLARATION_LOCAL;
    declaration->local.hidden = parse_declarations(parser);
    size_t inside = fixities_mark(parser->fixities);
    if (block_expect_middle(parser, TOKEN_IN)) {
        declaration->local.visible = parse_declarations(parser);
    }
    block_close(parser, &block);
    fixities_hide(parser->fixities, outside, inside);
}

/* open longstrid ... longstrid */
static void parse_open(Parser *parser, Declaration *declaration) {
    declaration->kind = DECLARATION_OPEN;
    LongIdentifierList **tail = &declaration->opened;
    do {
        *tail = PARSER_NEW(parser, LongIdentifierList);
        (*tail)->identifier = parse_long_identifier(parser, "a structure's name");
        tail = &(*tail)->next;
    } while (parser_at(parser, TOKEN_IDENTIFIER) || parser_at(parser, TOKEN_LONG_IDENTIFIER));
}

static uint8_t parse_precedence(Parser *parser) {
    if (!parser_at(parser, TOKEN_INTEGER)) {
        return 0;
    }
    Span span = parser_token_span(parser);
    uint64_t value = parse_literal(parser)->magnitude;
    if (span.end - span.start != 1) {
        parser_error(parser, CODE_SYNTAX_ERROR, span, "a precedence is one digit, from 0 to 9");
        return 9;
    }
    return (uint8_t)value;
}

/* infix [d] vid ... vid  |  infixr [d] vid ... vid  |  nonfix vid ... vid */
static void parse_fixity(Parser *parser, Declaration *declaration, Associativity associativity) {
    Fixity fixity = {(uint8_t)associativity,
                     associativity == NONFIX ? 0 : parse_precedence(parser)};
    declaration->kind = DECLARATION_FIXITY;
    declaration->fixity.fixity = fixity;
    IdentifierList **tail = &declaration->fixity.operators;
    do {
        Identifier name = parser_at(parser, TOKEN_EQUALS) ? parser_take_identifier(parser)
                                                          : parse_identifier(parser, "a name");
        fixities_declare(parser->fixities, name.name, fixity);
        parser_prepend_identifier(parser, tail, name);
        tail = &(*tail)->next;
    } while (parser_at(parser, TOKEN_IDENTIFIER) || parser_at(parser, TOKEN_EQUALS));
}

static void parse_after_keyword(Parser *parser, Declaration *declaration, TokenKind keyword) {
    switch (keyword) {
    case TOKEN_VAL:
    case TOKEN_FUN:
        parse_value_declaration(parser, declaration, keyword == TOKEN_FUN);
        break;
    case TOKEN_TYPE:
        declaration->kind = DECLARATION_TYPE;
        declaration->types = parse_type_bindings(parser, DEFINITIONS_REQUIRED);
        break;
    case TOKEN_DATATYPE:
        parse_datatype_declaration(parser, declaration);
        break;
    case TOKEN_EXCEPTION:
        declaration->kind = DECLARATION_EXCEPTION;
        declaration->exceptions = parse_exception_bindings(parser, true);
        break;
    case TOKEN_OPEN:
        parse_open(parser, declaration);
        break;
    case TOKEN_NONFIX:
        parse_fixity(parser, declaration, NONFIX);
        break;
    default:
        parse_fixity(parser, declaration, keyword == TOKEN_INFIX ? INFIX_LEFT : INFIX_RIGHT);
        break;
    }
}

/* A module declared inside the Core is parsed, so that the parse stays in step, and dropped. */
static void parse_misplaced_module(Parser *parser, Declaration *declaration) {
    Diagnostic *error = parser_error(parser, CODE_SYNTAX_ERROR, parser_token_span(parser),
                                     "a %s cannot be declared inside an expression or `abstype`",
                                     token_kind_text(parser->token.kind));
    diagnostic_hint(error, "move it out to the top level");
    parse_module_declaration(parser, declaration);
    for (const ModuleBinding *binding = declaration->modules; binding; binding = binding->next) {
        parser_prepend_identifier(parser, &parser->item->skipped, binding->name);
    }
    declaration->kind = DECLARATION_ERROR;
}

void parse_core_declaration(Parser *parser, Declaration *declaration) {
    TokenKind keyword = parser->token.kind;
    if (keyword == TOKEN_ABSTYPE) {
        parse_abstype(parser, declaration);
    } else if (keyword == TOKEN_DO) {
        parse_do(parser, declaration);
    } else if (keyword == TOKEN_LOCAL) {
        parse_local(parser, declaration);
    } else if (keyword == TOKEN_STRUCTURE || keyword == TOKEN_SIGNATURE ||
               keyword == TOKEN_FUNCTOR) {
        parse_misplaced_module(parser, declaration);
    } else {
        parser_advance(parser);
        parse_after_keyword(parser, declaration, keyword);
    }
}

bool parser_continues_sequence(Parser *parser, uint32_t first) {
    const TokenSet closers = TOKEN_BIT(TOKEN_END) | TOKEN_BIT(TOKEN_IN) | TOKEN_BIT(TOKEN_WITH) |
                             TOKEN_BIT(TOKEN_RIGHT_PARENTHESIS);
    while (parser_accept(parser, TOKEN_SEMICOLON)) {
    }
    if (parser_at(parser, TOKEN_END_OF_FILE)) {
        return false;
    }
    if (token_is_in(parser->token.kind, parser->awaited & closers)) {
        return block_at_surplus_end(parser, first);
    }
    return !block_is_outdented(parser, first);
}

void parse_stray_text(Parser *parser, const char *what, bool *previous) {
    bool *outer = parser->is_broken;
    bool is_blamed = false;
    parser->is_broken = &is_blamed;
    /* A token that could go on an expression probably shows a mistake in the phrase before it. */
    if (previous && (!parser->token.starts_line || !parser_at(parser, TOKEN_END))) {
        *previous = true;
    }
    if (parser_at(parser, TOKEN_END)) {
        parser_error(parser, CODE_SYNTAX_ERROR, parser_token_span(parser),
                     "this `end` closes nothing");
    } else {
        bool is_expression = token_starts_expression(parser->token.kind);
        Diagnostic *error = parser_expected(parser, what);
        if (is_expression && parser->block && parser->block->opener.kind != TOKEN_SIG) {
            diagnostic_hint(error, "to evaluate an expression among declarations, write "
                                   "`val _ =` before it");
        }
    }
    TokenSet awaited = parser->awaited;
    parser->awaited &= (TOKEN_BIT(TOKEN_THEN) - 1) | TOKEN_BIT(TOKEN_RIGHT_PARENTHESIS);
    uint32_t start = parser->token.span.start;
    parser_skip(parser, 0);
    if (parser->token.span.start == start) {
        parser_discard(parser);
        parser_skip(parser, 0);
    }
    parser->awaited = awaited;
    parser->is_broken = outer;
}

static Declaration *parse_declaration(Parser *parser) {
    Declaration *declaration = PARSER_NEW(parser, Declaration);
    bool *outer = parser->is_broken;
    uint32_t start = parser_position(parser);
    parser->is_broken = &declaration->is_broken;
    parser_start_afresh(parser);
    parser_descend(parser);
    if (!parser->has_given_up) {
        parse_core_declaration(parser, declaration);
    }
    parser_ascend(parser);
    parser->is_broken = outer;
    declaration->span = parser_span_from(parser, start);
    return declaration;
}

/* dec ::= dec [;] dec */
Declaration *parse_declarations(Parser *parser) {
    uint32_t start = parser->token.span.start;
    Declaration *first = NULL;
    Declaration *last = NULL;
    while (parser_continues_sequence(parser, start)) {
        if (parser_at_declaration(parser)) {
            Declaration *declaration = parse_declaration(parser);
            *(last ? &last->next : &first) = declaration;
            last = declaration;
        } else {
            parse_stray_text(parser, "a declaration", last ? &last->is_broken : NULL);
        }
    }
    /* Without its `in`, the body has run into the last declaration. */
    if (last && (parser->awaited & TOKEN_BIT(TOKEN_IN)) && parser_at(parser, TOKEN_END)) {
        last->is_broken = true;
    }
    return first;
}
