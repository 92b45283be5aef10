/* Structure expressions, and the declarations of structures, signatures and functors. */
#include "typing/syntax/grammar.h"

#include <string.h>

static StructureSyntax *parse_structure(Parser *parser);

static bool at_constraint(const Parser *parser) {
    return parser_at(parser, TOKEN_COLON) || parser_at(parser, TOKEN_SEAL);
}

/* : sigexp  |  :> sigexp, with what is constrained left to be filled in */
static StructureSyntax *parse_constraint(Parser *parser, uint32_t start) {
    StructureSyntax *constrained = PARSER_NEW(parser, StructureSyntax);
    constrained->kind = STRUCTURE_CONSTRAINED;
    constrained->is_opaque = parser_at(parser, TOKEN_SEAL);
    parser_advance(parser);
    constrained->signature = parse_signature(parser);
    constrained->span = parser_span_from(parser, start);
    return constrained;
}

/* ( strexp )  |  ( strdec ) */
static StructureSyntax *parse_argument(Parser *parser) {
    uint32_t start = parser_position(parser);
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_PARENTHESIS);
    StructureSyntax *argument;
    if (token_starts_declaration(parser->token.kind) || parser_at(parser, TOKEN_SEMICOLON) ||
        parser_at(parser, TOKEN_RIGHT_PARENTHESIS)) {
        size_t fixities = fixities_mark(parser->fixities);
        argument = PARSER_NEW(parser, StructureSyntax);
        argument->kind = STRUCTURE_BODY;
        argument->items = parse_items(parser);
        fixities_restore(parser->fixities, fixities);
        parser_close_bracket(parser, bracket);
        argument->span = parser_span_from(parser, start);
    } else {
        argument = parse_structure(parser);
        parser_close_bracket(parser, bracket);
    }
    return argument;
}

/* struct strdec end  |  let strdec in strexp end */
static void parse_structure_block(Parser *parser, StructureSyntax *structure) {
    size_t fixities = fixities_mark(parser->fixities);
    structure->kind = parser_at(parser, TOKEN_LET) ? STRUCTURE_LET : STRUCTURE_BODY;
    OpenBlock block;
    block_open(parser, &block);
    structure->items = parse_items(parser);
    if (structure->kind == STRUCTURE_LET) {
        block_expect_middle(parser, TOKEN_IN);
        structure->inner = parse_structure(parser);
    }
    block_close(parser, &block);
    fixities_restore(parser->fixities, fixities);
}

void parser_report_higher_order(Parser *parser, Span span) {
    Diagnostic *report =
        parser_error(parser, CODE_NOT_SUPPORTED, span, "higher-order functors are not supported");
    if (report && !(parser->dialect.forbidden & EXTENSION_SMLNJ_MODULES)) {
        report->severity = SEVERITY_WARNING;
        diagnostic_note(report, "note",
                        "SML/NJ has them; Prenex leaves this declaration unchecked");
        diagnostic_set_subject(report, "higher-order functors");
    }
}

/* longstrid  |  funid ( ... ) */
static void parse_named_structure(Parser *parser, StructureSyntax *structure) {
    structure->identifier = parse_long_identifier(parser, "a structure");
    structure->kind = structure->identifier.name->length ? STRUCTURE_IDENTIFIER : STRUCTURE_ERROR;
    if (!parser_at(parser, TOKEN_LEFT_PARENTHESIS) || structure->kind == STRUCTURE_ERROR) {
        return;
    }
    structure->kind = STRUCTURE_APPLICATION;
    structure->inner = parse_argument(parser);
    if (structure->identifier.qualifiers || parser_at(parser, TOKEN_LEFT_PARENTHESIS)) {
        parser_report_higher_order(parser, structure->identifier.span);
    }
    while (parser_at(parser, TOKEN_LEFT_PARENTHESIS)) {
        parse_argument(parser);
    }
}

/* strexp ::= struct ... end | let ... end | longstrid | funid ( ... ) | strexp :[>] sigexp */
static StructureSyntax *parse_structure(Parser *parser) {
    parser_descend(parser);
    uint32_t start = parser_position(parser);
    StructureSyntax *structure = PARSER_NEW(parser, StructureSyntax);
    bool was_in_structure = parser->is_in_structure;
    parser->is_in_structure = true;
    if (parser_at(parser, TOKEN_STRUCT) || parser_at(parser, TOKEN_LET)) {
        parse_structure_block(parser, structure);
    } else {
        parse_named_structure(parser, structure);
    }
    structure->span = parser_span_from(parser, start);
    parser->is_in_structure = was_in_structure;
    uint32_t nesting = parser->nesting;
    for (; at_constraint(parser); parser_descend(parser)) {
        StructureSyntax *constrained = parse_constraint(parser, start);
        constrained->inner = structure;
        structure = constrained;
    }
    parser->nesting = nesting;
    parser_ascend(parser);
    return structure;
}

/* [ :[>] sigexp ] = strexp */
static StructureSyntax *parse_constrained_body(Parser *parser) {
    StructureSyntax *constrained =
        at_constraint(parser) ? parse_constraint(parser, parser_position(parser)) : NULL;
    if (parser_at(parser, TOKEN_STRUCT)) {
        parser_expected(parser, "`=`");
    } else {
        parser_expect(parser, TOKEN_EQUALS);
    }
    StructureSyntax *body = parse_structure(parser);
    if (!constrained) {
        return body;
    }
    constrained->inner = body;
    return constrained;
}

/* ( strid : sigexp )  |  ( spec ) */
static void parse_parameter(Parser *parser, ModuleBinding *binding) {
    if (!parser_at(parser, TOKEN_LEFT_PARENTHESIS)) {
        parser_expected(parser, "`(` and the functor's parameter");
        binding->parameter = PARSER_NEW(parser, SignatureSyntax);
        return;
    }
    Bracket bracket = parser_open_bracket(parser, TOKEN_RIGHT_PARENTHESIS);
    if (parser_at(parser, TOKEN_IDENTIFIER)) {
        binding->parameter_name = parse_module_name(parser, "a structure's name");
        parser_expect(parser, TOKEN_COLON);
        binding->parameter = parse_signature(parser);
    } else {
        binding->parameter = parse_parameter_specifications(parser);
    }
    parser_close_bracket(parser, bracket);
}

/* Further parameters are parsed, so that the parse stays in step, and dropped. */
static void parse_parameters(Parser *parser, ModuleBinding *binding) {
    parse_parameter(parser, binding);
    if (parser_at(parser, TOKEN_LEFT_PARENTHESIS)) {
        parser_report_higher_order(parser, parser_token_span(parser));
    }
    while (parser_at(parser, TOKEN_LEFT_PARENTHESIS)) {
        parse_parameter(parser, &(ModuleBinding){0});
    }
}

/* SML/NJ's  funid [: funsigid] = longfunid, which must not be taken for a missing parameter. */
static bool at_functor_alias(const Parser *parser) {
    Lexer ahead = parser->lexer;
    TokenKind kind = parser->token.kind;
    if (kind == TOKEN_COLON || kind == TOKEN_SEAL) {
        kind = lexer_next(&ahead).kind == TOKEN_IDENTIFIER ? lexer_next(&ahead).kind : kind;
    }
    TokenKind original = lexer_next(&ahead).kind;
    return kind == TOKEN_EQUALS &&
           (original == TOKEN_IDENTIFIER || original == TOKEN_LONG_IDENTIFIER);
}

/* strbind ::= strid ... = strexp      sigbind ::= sigid = sigexp
 * funbind ::= funid ( ... ) ... = strexp */
static ModuleBinding *parse_module_binding(Parser *parser, TokenKind keyword) {
    ModuleBinding *binding = PARSER_NEW(parser, ModuleBinding);
    binding->name = parse_module_name(parser, "a name");
    if (keyword == TOKEN_SIGNATURE) {
        if (parser_at(parser, TOKEN_SIG)) {
            parser_expected(parser, "`=`");
        } else {
            parser_expect(parser, TOKEN_EQUALS);
        }
        binding->signature = parse_signature(parser);
        return binding;
    }
    if (keyword == TOKEN_FUNCTOR && at_functor_alias(parser)) {
        parser_report_higher_order(parser, binding->name.span);
        binding->parameter = PARSER_NEW(parser, SignatureSyntax);
    } else if (keyword == TOKEN_FUNCTOR) {
        parse_parameters(parser, binding);
    }
    binding->body = parse_constrained_body(parser);
    return binding;
}

/* local strdec in strdec end */
static void parse_module_local(Parser *parser, Declaration *declaration) {
    size_t outside = fixities_mark(parser->fixities);
    OpenBlock block;
    block_open(parser, &block);
    declaration->kind = DECLARATION_MODULE_LOCAL;
    declaration->module_local.hidden = parse_items(parser);
    size_t inside = fixities_mark(parser->fixities);
    if (block_expect_middle(parser, TOKEN_IN)) {
        declaration->module_local.visible = parse_items(parser);
    }
    block_close(parser, &block);
    fixities_hide(parser->fixities, outside, inside);
}

/* structure strbind | signature sigbind | functor funbind | local ... end | dec */
void parse_module_declaration(Parser *parser, Declaration *declaration) {
    TokenKind keyword = parser->token.kind;
    switch (keyword) {
    case TOKEN_STRUCTURE:
        declaration->kind = DECLARATION_STRUCTURE;
        break;
    case TOKEN_SIGNATURE:
        declaration->kind = DECLARATION_SIGNATURE;
        break;
    case TOKEN_FUNCTOR:
        declaration->kind = DECLARATION_FUNCTOR;
        break;
    case TOKEN_LOCAL:
        parse_module_local(parser, declaration);
        return;
    default:
        parse_core_declaration(parser, declaration);
        return;
    }
    ModuleBinding **tail = &declaration->modules;
    do {
        parser_advance(parser);
        *tail = parse_module_binding(parser, keyword);
        tail = &(*tail)->next;
    } while (parser_at(parser, TOKEN_AND));
}

/* SML/NJ's functor signatures are parsed, so that the parse stays in step, and dropped. */

static void skip_functor_descriptions(Parser *parser, TokenKind separator) {
    parser_start_afresh(parser);
    parser_report_higher_order(parser, parser_token_span(parser));
    do {
        parser_advance(parser);
        parse_module_name(parser, "a name");
        while (parser_at(parser, TOKEN_LEFT_PARENTHESIS)) {
            parse_parameter(parser, &(ModuleBinding){0});
        }
        parser_expect(parser, separator);
        parse_signature(parser);
    } while (parser_at(parser, TOKEN_AND));
}

/* functor funid ( ... ) ... : sigexp */
void parse_functor_specification(Parser *parser) {
    skip_functor_descriptions(parser, TOKEN_COLON);
}

bool parser_at_functor_signature(const Parser *parser) {
    if (!parser_at(parser, TOKEN_IDENTIFIER) || strcmp(parser->token.name->text, "funsig") != 0) {
        return false;
    }
    /* In Standard ML the word is no keyword, but an expression does not go on like this. */
    Lexer ahead = parser->lexer;
    TokenKind name = lexer_next(&ahead).kind;
    if (name != TOKEN_IDENTIFIER || lexer_next(&ahead).kind != TOKEN_LEFT_PARENTHESIS) {
        return false;
    }
    TokenKind first = lexer_next(&ahead).kind;
    return token_starts_specification(first) ||
           (first == TOKEN_IDENTIFIER && lexer_next(&ahead).kind == TOKEN_COLON);
}

/* funsig funsigid ( ... ) ... = sigexp */
void parse_functor_signature(Parser *parser, Declaration *declaration) {
    declaration->kind = DECLARATION_ERROR;
    skip_functor_descriptions(parser, TOKEN_EQUALS);
}

static bool at_structure_alias(const Parser *parser) {
    Lexer ahead = parser->lexer;
    lexer_next(&ahead);
    return parser_at(parser, TOKEN_STRUCTURE) && lexer_next(&ahead).kind == TOKEN_EQUALS;
}

/* spec  |  functor funid ( ... ) : sigexp  |  signature sigbind  |  structure strid = longstrid */
void parse_interface_declaration(Parser *parser, Declaration *declaration) {
    if (parser_accept(parser, TOKEN_FUNCTOR)) {
        declaration->kind = DECLARATION_FUNCTOR;
        declaration->modules = PARSER_NEW(parser, ModuleBinding);
        declaration->modules->name = parse_module_name(parser, "a name");
        parse_parameters(parser, declaration->modules);
        parser_expect(parser, TOKEN_COLON);
        declaration->modules->signature = parse_signature(parser);
    } else if (token_starts_specification(parser->token.kind) && !at_structure_alias(parser)) {
        declaration->kind = DECLARATION_SPECIFICATION;
        declaration->specification = parse_specification(parser);
    } else {
        parse_module_declaration(parser, declaration);
    }
}
