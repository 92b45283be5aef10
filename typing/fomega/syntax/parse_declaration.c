#include "typing/fomega/syntax/parser.h"

static FwDefinition *begin_definition(FwParser *parser, FwRole role) {
    FwDefinition *definition = ARENA_NEW(parser->arena, FwDefinition);
    definition->binder = fw_parse_binder(parser, role);
    return definition;
}

static FwDeclaration *declare(FwParser *parser, FwDeclarationForm form, FwDefinition *definitions) {
    return arena_copy(parser->arena, &(FwDeclaration){form, definitions}, sizeof(FwDeclaration));
}

/* item { SEPARATOR item } */
static FwDefinition *parse_separated(FwParser *parser, FwDefinition *(*parse_item)(FwParser *),
                                     FwTokenKind separator) {
    FwDefinition *first = parse_item(parser);
    for (FwDefinition *last = first; fw_accept(parser, separator); last = last->next) {
        last->next = parse_item(parser);
    }
    return first;
}

/* abbreviation ::= u [ : K ] = A */
static FwDefinition *parse_abbreviation(FwParser *parser) {
    FwDefinition *definition = begin_definition(parser, FW_ROLE_TYPE);
    if (fw_accept(parser, FW_TOKEN_COLON)) {
        definition->binder->kind = fw_parse_kind(parser);
    } else if (fw_at(parser, FW_TOKEN_NAME)) {
        diagnostic_hint(fw_fail_expected(parser, "`=`"),
                        "parameters go on the right, as in `type %s = \\a:*. a -> a`",
                        definition->binder->name->text);
    }
    fw_expect(parser, FW_TOKEN_EQUALS);
    definition->written = fw_parse_type(parser);
    return definition;
}

/* constructor ::= C [ atomic-type ] */
static FwDefinition *parse_constructor(FwParser *parser) {
    FwDefinition *definition = begin_definition(parser, FW_ROLE_CONSTRUCTOR);
    if (fw_at(parser, FW_TOKEN_NAME) || fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS)) {
        definition->written = fw_parse_atomic_type(parser);
    }
    if (fw_at(parser, FW_TOKEN_NAME)) {
        diagnostic_hint(fw_fail_expected(parser, "`|` or `;`"),
                        "a constructor has one argument, such as `(List a)` or `(a, b)`");
    }
    return definition;
}

/* datatype ::= u { ( type-binder ) } [ = [|] constructor { | constructor } ] */
static FwDefinition *parse_datatype(FwParser *parser) {
    uint32_t outer = fw_enter(parser);
    FwDefinition *definition = begin_definition(parser, FW_ROLE_TYPE);
    FwDefinition **last = &definition->parameters;
    while (fw_accept(parser, FW_TOKEN_LEFT_PARENTHESIS)) {
        fw_lengthen(parser);
        *last = ARENA_NEW(parser->arena, FwDefinition);
        (*last)->binder = fw_parse_type_binder(parser);
        last = &(*last)->next;
        fw_expect(parser, FW_TOKEN_RIGHT_PARENTHESIS);
    }
    if (fw_accept(parser, FW_TOKEN_EQUALS)) {
        fw_accept(parser, FW_TOKEN_BAR);
        definition->constructors = parse_separated(parser, parse_constructor, FW_TOKEN_BAR);
    }
    fw_leave(parser, outer);
    return definition;
}

/* specification ::= x : A */
static FwDefinition *parse_specification(FwParser *parser, FwRole role) {
    FwDefinition *definition = begin_definition(parser, role);
    fw_expect(parser, FW_TOKEN_COLON);
    definition->written = fw_parse_type(parser);
    return definition;
}

/* value ::= x [ : A ] = M */
static FwDefinition *parse_value(FwParser *parser) {
    FwDefinition *definition = begin_definition(parser, FW_ROLE_VARIABLE);
    if (fw_accept(parser, FW_TOKEN_COLON)) {
        definition->written = fw_parse_type(parser);
    }
    fw_expect(parser, FW_TOKEN_EQUALS);
    definition->term = fw_parse_term(parser);
    return definition;
}

/* recursive-value ::= x : A = M */
static FwDefinition *parse_recursive_value(FwParser *parser) {
    FwDefinition *definition = parse_specification(parser, FW_ROLE_VARIABLE);
    fw_expect(parser, FW_TOKEN_EQUALS);
    definition->term = fw_parse_term(parser);
    return definition;
}

/* The token after `word` and a name, if those come next; else FW_TOKEN_END. */
static FwToken after_word_and_name(const FwParser *parser, const char *word) {
    if (fw_is_word(parser, parser->token, word)) {
        FwToken name = fw_after(parser, parser->token);
        if (name.kind == FW_TOKEN_NAME) {
            return fw_after(parser, name);
        }
    }
    return (FwToken){.kind = FW_TOKEN_END};
}

/* Takes `word` where it starts a declaration, since no term has a name followed by `:`. */
static bool accept_specifier(FwParser *parser, const char *word) {
    return after_word_and_name(parser, word).kind == FW_TOKEN_COLON &&
           fw_accept(parser, FW_TOKEN_NAME);
}

/* Takes `data` where what follows could not be its arguments. */
static bool accept_data(FwParser *parser) {
    FwToken third = after_word_and_name(parser, "data");
    bool has_parameter = third.kind == FW_TOKEN_LEFT_PARENTHESIS &&
                         fw_after(parser, fw_after(parser, third)).kind == FW_TOKEN_COLON;
    return (has_parameter || third.kind == FW_TOKEN_EQUALS || third.kind == FW_TOKEN_SEMICOLON ||
            third.kind == FW_TOKEN_COMMA) &&
           fw_accept(parser, FW_TOKEN_NAME);
}

/* values ::= value | rec recursive-value { , recursive-value } */
static FwDeclaration *parse_values(FwParser *parser) {
    if (after_word_and_name(parser, "rec").kind == FW_TOKEN_END) {
        return declare(parser, FW_DECLARE_VALUE, parse_value(parser));
    }
    fw_advance(parser);
    return declare(parser, FW_DECLARE_RECURSIVE,
                   parse_separated(parser, parse_recursive_value, FW_TOKEN_COMMA));
}

/* local-declaration ::= values | exception specification */
FwDeclaration *fw_parse_local_declaration(FwParser *parser) {
    if (accept_specifier(parser, "exception")) {
        return declare(parser, FW_DECLARE_EXCEPTION,
                       parse_specification(parser, FW_ROLE_EXCEPTION));
    }
    return parse_values(parser);
}

/* declaration ::= type abbreviation | val values | data datatype { , datatype }
 *               | const specification | exception specification | M */
static FwDeclaration *parse_declaration(FwParser *parser) {
    if (fw_accept(parser, FW_TOKEN_TYPE)) {
        return declare(parser, FW_DECLARE_TYPE, parse_abbreviation(parser));
    }
    if (fw_accept(parser, FW_TOKEN_VAL)) {
        return parse_values(parser);
    }
    if (accept_data(parser)) {
        return declare(parser, FW_DECLARE_DATA,
                       parse_separated(parser, parse_datatype, FW_TOKEN_COMMA));
    }
    if (accept_specifier(parser, "const")) {
        return declare(parser, FW_DECLARE_CONSTANT, parse_specification(parser, FW_ROLE_CONSTANT));
    }
    if (accept_specifier(parser, "exception")) {
        return declare(parser, FW_DECLARE_EXCEPTION,
                       parse_specification(parser, FW_ROLE_EXCEPTION));
    }
    return fw_declaration(parser->arena, FW_DECLARE_ANSWER, NULL, fw_parse_term(parser));
}

static bool starts_declaration(FwToken token) {
    return token.kind == FW_TOKEN_VAL || token.kind == FW_TOKEN_TYPE || token.kind == FW_TOKEN_END;
}

/* Where parsing goes on after an error: past the next `;`, or at the next `val` or `type`. */
static uint32_t recover(const FwParser *parser) {
    FwToken token = fw_lex(parser->source, parser->last_end);
    while (token.kind != FW_TOKEN_SEMICOLON && !starts_declaration(token)) {
        token = fw_after(parser, token);
    }
    return token.kind == FW_TOKEN_SEMICOLON ? token.span.end : token.span.start;
}

/* Takes the `;`, or for the final term sees the end of the file. Returns false if the text that is
 * there instead may have been meant as part of the declaration. */
static bool parse_ending(FwParser *parser, bool is_final) {
    if (is_final ? fw_at(parser, FW_TOKEN_END) : fw_accept(parser, FW_TOKEN_SEMICOLON)) {
        return true;
    }
    if (!starts_declaration(parser->token) && !fw_at(parser, FW_TOKEN_SEMICOLON)) {
        fw_fail_expected(parser, is_final ? "the end of the file" : "`;`");
        return false;
    }
    if (is_final) {
        diagnostic_hint(fw_fail_expected(parser, "the end of the file after the final term"),
                        "only declarations end with `;`; to go on, write `val _ = ...;`");
    } else {
        fw_fail(parser, CODE_SYNTAX_ERROR, (Span){parser->last_end, parser->last_end},
                "a `;` is missing at the end of this declaration");
    }
    return !is_final;
}

/* file ::= { declaration ; } [ M ] */
FwParsed fw_parse_declaration(Names *names, FwOutput output) {
    FwParser parser = {.names = names, .arena = output.arena, .output = output};
    parser.source = output.anchor->source;
    parser.last_end = output.anchor->offset;
    parser.token = fw_lex(parser.source, parser.last_end);
    FwParsed parsed = {.declaration = parse_declaration(&parser)};
    parsed.is_broken =
        parser.has_failed || !parse_ending(&parser, parsed.declaration->form == FW_DECLARE_ANSWER);
    parsed.end = parser.has_failed ? recover(&parser) : parser.last_end;
    return parsed;
}
