#include "typing/syntax/grammar.h"

Identifier parse_module_name(Parser *parser, const char *what) {
    if (parser_at(parser, TOKEN_IDENTIFIER) && name_is_symbolic(parser->token.name)) {
        parser_expected(parser, what);
    }
    return parse_identifier(parser, what);
}

/* valdesc ::= vid : ty and ... */
static ConstructorBinding *parse_value_descriptions(Parser *parser) {
    ConstructorBinding *first = NULL;
    ConstructorBinding **tail = &first;
    do {
        ConstructorBinding *value = *tail = PARSER_NEW(parser, ConstructorBinding);
        tail = &value->next;
        if (parser_at(parser, TOKEN_OP)) {
            parser_extension(parser, EXTENSION_LIBERTIES, parser_token_span(parser),
                             "`op` in a specification");
            parser_advance(parser);
        }
        value->name = parser_at_rebindable_equals(parser)
                          ? parser_take_identifier(parser)
                          : parse_identifier(parser, "a value's name");
        parser_expect(parser, TOKEN_COLON);
        value->type = parse_type(parser);
    } while (parser_accept(parser, TOKEN_AND));
    return first;
}

static void parse_structure_definition(Parser *parser, TypeRealization *realization,
                                       const char *what) {
    LongIdentifier *structure = PARSER_NEW(parser, LongIdentifier);
    *structure = parse_long_identifier(parser, "a structure's name");
    realization->structure = structure;
    parser_extension(parser, EXTENSION_WHERE_STRUCTURE, structure->span, what);
}

/* strdesc ::= strid : sigexp [= longstrid] and ... */
static ModuleBinding *parse_structure_descriptions(Parser *parser) {
    ModuleBinding *first = NULL;
    ModuleBinding **tail = &first;
    do {
        ModuleBinding *structure = *tail = PARSER_NEW(parser, ModuleBinding);
        tail = &structure->next;
        structure->name = parse_module_name(parser, "a structure's name");
        parser_expect(parser, TOKEN_COLON);
        structure->signature = parse_signature(parser);
        if (parser_accept(parser, TOKEN_EQUALS)) {
            TypeRealization *whole = PARSER_NEW(parser, TypeRealization);
            parse_structure_definition(parser, whole, "defining a structure in a signature");
            whole->next = structure->signature->realizations;
            structure->signature->realizations = whole;
        }
    } while (parser_accept(parser, TOKEN_AND));
    return first;
}

/* include sigexp  |  include sigid ... sigid */
static SignatureSyntax *parse_included(Parser *parser) {
    SignatureSyntax *first = parse_signature(parser);
    for (SignatureSyntax *last = first; last->kind == SIGNATURE_IDENTIFIER && !last->realizations &&
                                        parser_at(parser, TOKEN_IDENTIFIER);
         last = last->next) {
        last->next = PARSER_NEW(parser, SignatureSyntax);
        last->next->kind = SIGNATURE_IDENTIFIER;
        last->next->identifier = parser_take_identifier(parser);
        last->next->span = last->next->identifier.span;
    }
    return first;
}

/* sharing type longtycon = ... = longtycon  |  sharing longstrid = ... = longstrid */
static void parse_sharing(Parser *parser, Specification *specification) {
    bool is_type = parser_accept(parser, TOKEN_TYPE);
    specification->kind = is_type ? SPECIFICATION_TYPE_SHARING : SPECIFICATION_STRUCTURE_SHARING;
    LongIdentifierList **tail = &specification->shared;
    do {
        *tail = PARSER_NEW(parser, LongIdentifierList);
        (*tail)->identifier =
            parse_long_identifier(parser, is_type ? "a type name" : "a structure's name");
        tail = &(*tail)->next;
    } while (parser_accept(parser, TOKEN_EQUALS));
    if (!specification->shared->next) {
        parser_expected(parser, "`=`");
    }
}

static void parse_datatype_specification(Parser *parser, Specification *specification) {
    Replication *replication = parse_datatypes(parser, &specification->group);
    specification->kind = replication ? SPECIFICATION_REPLICATION : SPECIFICATION_DATATYPE;
    if (replication) {
        specification->replication = replication;
    } else if (specification->group.abbreviations) {
        parser_extension(parser, EXTENSION_SIGNATURE_WITHTYPE,
                         specification->group.abbreviations->name.span,
                         "`withtype` in a signature");
    }
}

static void parse_after_keyword(Parser *parser, Specification *specification, TokenKind keyword) {
    switch (keyword) {
    case TOKEN_VAL:
        specification->kind = SPECIFICATION_VALUE;
        specification->values = parse_value_descriptions(parser);
        break;
    case TOKEN_TYPE:
        specification->kind = SPECIFICATION_TYPE;
        specification->types = parse_type_bindings(parser, DEFINITIONS_OPTIONAL);
        break;
    case TOKEN_EQTYPE:
        specification->kind = SPECIFICATION_EQTYPE;
        specification->types = parse_type_bindings(parser, DEFINITIONS_NONE);
        break;
    case TOKEN_DATATYPE:
        parse_datatype_specification(parser, specification);
        break;
    case TOKEN_EXCEPTION:
        specification->kind = SPECIFICATION_EXCEPTION;
        specification->values = parse_exception_bindings(parser, false);
        break;
    case TOKEN_STRUCTURE:
        specification->kind = SPECIFICATION_STRUCTURE;
        specification->structures = parse_structure_descriptions(parser);
        break;
    case TOKEN_INCLUDE:
        specification->kind = SPECIFICATION_INCLUDE;
        specification->included = parse_included(parser);
        break;
    default:
        parse_sharing(parser, specification);
        break;
    }
}

Specification *parse_specification(Parser *parser) {
    Specification *specification = PARSER_NEW(parser, Specification);
    bool *outer = parser->is_broken;
    size_t type_variables = parser->type_variables.count;
    uint32_t start = parser_position(parser);
    TokenKind keyword = parser->token.kind;
    parser->is_broken = &specification->is_broken;
    parser_start_afresh(parser);
    parser_advance(parser);
    parse_after_keyword(parser, specification, keyword);
    parser->is_broken = outer;
    parser->type_variables.count = type_variables;
    specification->span = parser_span_from(parser, start);
    return specification;
}

static Specification *parse_stray_specification(Parser *parser, Specification *previous) {
    Specification *specification = PARSER_NEW(parser, Specification);
    specification->is_broken = true;
    bool *blamed =
        previous && !token_starts_declaration(parser->token.kind) ? &previous->is_broken : NULL;
    if (token_starts_declaration(parser->token.kind)) {
        parser_start_afresh(parser);
    }
    if (parser_at(parser, TOKEN_FUNCTOR)) {
        bool *outer = parser->is_broken;
        parser->is_broken = &specification->is_broken;
        parse_functor_specification(parser);
        parser->is_broken = outer;
    } else {
        parse_stray_text(parser, "a specification", blamed);
    }
    return specification;
}

/* SML '90's  sharing ... and ... */
static bool at_further_sharing(Parser *parser, const Specification *previous) {
    bool is_further = previous && parser_at(parser, TOKEN_AND) &&
                      (previous->kind == SPECIFICATION_TYPE_SHARING ||
                       previous->kind == SPECIFICATION_STRUCTURE_SHARING);
    if (is_further) {
        parser_extension(parser, EXTENSION_LIBERTIES, parser_token_span(parser),
                         "`and` in place of `sharing`");
    }
    return is_further;
}

/* spec ::= spec [;] spec */
static Specification *parse_specifications(Parser *parser) {
    uint32_t start = parser->token.span.start;
    Specification *first = NULL;
    Specification *last = NULL;
    while (parser_continues_sequence(parser, start)) {
        Specification *specification =
            token_starts_specification(parser->token.kind) || at_further_sharing(parser, last)
                ? parse_specification(parser)
                : parse_stray_specification(parser, last);
        *(last ? &last->next : &first) = specification;
        last = specification;
    }
    return first;
}

SignatureSyntax *parse_parameter_specifications(Parser *parser) {
    SignatureSyntax *signature = PARSER_NEW(parser, SignatureSyntax);
    uint32_t start = parser_position(parser);
    parser_descend(parser);
    signature->kind = SIGNATURE_BODY;
    signature->specifications = parse_specifications(parser);
    parser_ascend(parser);
    signature->span = parser_span_from(parser, start);
    return signature;
}

/* After `where A = B`: whether `and C = D` follows. */
static bool at_further_structure(const Parser *parser) {
    Lexer ahead = parser->lexer;
    TokenKind name = lexer_next(&ahead).kind;
    TokenKind equals = lexer_next(&ahead).kind;
    TokenKind original = lexer_next(&ahead).kind;
    return (name == TOKEN_IDENTIFIER || name == TOKEN_LONG_IDENTIFIER) && equals == TOKEN_EQUALS &&
           (original == TOKEN_IDENTIFIER || original == TOKEN_LONG_IDENTIFIER);
}

static bool accept_where(Parser *parser, const TypeRealization *previous) {
    if (previous && parser_at(parser, TOKEN_AND) &&
        (parser_peek(parser).kind == TOKEN_TYPE ||
         (previous->structure && at_further_structure(parser)))) {
        parser_advance(parser);
        return true;
    }
    return parser_accept(parser, TOKEN_WHERE);
}

/* type tyvarseq longtycon = ty  |  longstrid = longstrid */
static TypeRealization *parse_realization(Parser *parser) {
    TypeRealization *realization = PARSER_NEW(parser, TypeRealization);
    if (parser_at(parser, TOKEN_IDENTIFIER) || parser_at(parser, TOKEN_LONG_IDENTIFIER)) {
        realization->name = parser_take_long_identifier(parser);
        parser_expect(parser, TOKEN_EQUALS);
        parse_structure_definition(parser, realization, "`where` on a structure");
        return realization;
    }
    if (!parser_accept(parser, TOKEN_TYPE)) {
        parser_expected(parser, "`type`");
    }
    realization->parameters = parse_type_parameters(parser);
    realization->name = parse_long_identifier(parser, "a type name");
    parser_expect(parser, TOKEN_EQUALS);
    realization->definition = parse_type(parser);
    return realization;
}

/* where realization  [ and realization | where realization ] ... */
static TypeRealization *parse_realizations(Parser *parser) {
    size_t type_variables = parser->type_variables.count;
    TypeRealization *first = NULL;
    for (TypeRealization *last = NULL; accept_where(parser, last);) {
        TypeRealization *realization = parse_realization(parser);
        *(last ? &last->next : &first) = realization;
        last = realization;
    }
    parser->type_variables.count = type_variables;
    return first;
}

/* sigexp ::= sig spec end | sigid | sigexp where type ... */
SignatureSyntax *parse_signature(Parser *parser) {
    SignatureSyntax *signature = PARSER_NEW(parser, SignatureSyntax);
    uint32_t start = parser_position(parser);
    parser_descend(parser);
    if (parser_at(parser, TOKEN_SIG)) {
        OpenBlock block;
        block_open(parser, &block);
        signature->kind = SIGNATURE_BODY;
        signature->specifications = parse_specifications(parser);
        block_close(parser, &block);
    } else {
        signature->identifier = parse_module_name(parser, "a signature");
        signature->kind =
            signature->identifier.name->length ? SIGNATURE_IDENTIFIER : SIGNATURE_ERROR;
    }
    signature->realizations = parse_realizations(parser);
    parser_ascend(parser);
    signature->span = parser_span_from(parser, start);
    return signature;
}
