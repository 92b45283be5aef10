#include "typing/fomega/syntax/parser.h"

/* atomic-kind ::= * | ( K ) */
static const FwKind *parse_atomic_kind(FwParser *parser) {
    if (fw_accept(parser, FW_TOKEN_STAR) || fw_accept(parser, FW_TOKEN_OMEGA)) {
        return &FW_STAR;
    }
    if (!fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS)) {
        fw_fail_expected(parser, "a kind, such as `*`");
        return NULL;
    }
    FwToken opening = fw_open(parser, FW_TOKEN_LEFT_PARENTHESIS);
    const FwKind *kind = fw_parse_kind(parser);
    fw_close(parser, opening, FW_TOKEN_RIGHT_PARENTHESIS);
    return kind;
}

/* K ::= atomic-kind [ => K ] */
const FwKind *fw_parse_kind(FwParser *parser) {
    uint32_t outer = fw_enter(parser);
    const FwKind *kind = parse_atomic_kind(parser);
    if (fw_at(parser, FW_TOKEN_ARROW)) {
        fw_fail(parser, CODE_SYNTAX_ERROR, parser->token.span, "the arrow between kinds is `=>`");
        kind = NULL;
    } else if (fw_accept(parser, FW_TOKEN_DOUBLE_ARROW)) {
        kind = fw_kind_arrow(parser->arena, kind, fw_parse_kind(parser));
    }
    fw_leave(parser, outer);
    return kind;
}

/* type-binder ::= u : K */
FwBinder *fw_parse_type_binder(FwParser *parser) {
    FwBinder *binder = fw_parse_binder(parser, FW_ROLE_TYPE);
    if (!fw_accept(parser, FW_TOKEN_COLON)) {
        diagnostic_hint(fw_fail_expected(parser, "`:`"), "give the variable its kind, as in `%s:*`",
                        binder->name->text);
    }
    binder->kind = fw_parse_kind(parser);
    return binder;
}

static FwTypeSyntax *finish(FwParser *parser, uint32_t start, FwTypeSyntax type) {
    type.span = fw_since(parser, start).span;
    return arena_copy(parser->arena, &type, sizeof type);
}

static void parse_field_type(FwParser *parser, FwField *field) {
    field->type = fw_parse_type(parser);
}

/* atomic-type ::= u | ( A ) | ( A , A , ... ) | ( label : A , ... ) */
FwTypeSyntax *fw_parse_atomic_type(FwParser *parser) {
    uint32_t start = parser->token.span.start;
    if (fw_at(parser, FW_TOKEN_NAME)) {
        const Name *name = fw_parse_name(parser);
        return finish(parser, start, (FwTypeSyntax){.form = FW_TYPE_NAMED, .name = name});
    }
    if (!fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS)) {
        fw_fail_expected(parser, "a type");
        return finish(parser, start, (FwTypeSyntax){.form = FW_TYPE_ERROR});
    }
    bool has_labels;
    FwToken opening = fw_open(parser, FW_TOKEN_LEFT_PARENTHESIS);
    FwField *fields = fw_parse_fields(parser, FW_TOKEN_COLON, parse_field_type, &has_labels);
    fw_close(parser, opening, FW_TOKEN_RIGHT_PARENTHESIS);
    if (!has_labels && !fields->next) {
        return fields->type;
    }
    return finish(parser, start, (FwTypeSyntax){.form = FW_TYPE_RECORD, .fields = fields});
}

/* type-operand ::= forall type-binder . A | \ type-binder . A | atomic-type */
static FwTypeSyntax *parse_operand(FwParser *parser) {
    uint32_t start = parser->token.span.start;
    FwTypeForm form = fw_at(parser, FW_TOKEN_FORALL) ? FW_TYPE_FORALL : FW_TYPE_LAMBDA;
    if (!fw_accept(parser, FW_TOKEN_FORALL) && !fw_accept(parser, FW_TOKEN_LAMBDA)) {
        return fw_parse_atomic_type(parser);
    }
    FwBinder *binder = fw_parse_type_binder(parser);
    fw_expect(parser, FW_TOKEN_DOT);
    FwTypeSyntax *body = fw_parse_type(parser);
    return finish(parser, start, (FwTypeSyntax){.form = form, .binder = binder, .right = body});
}

static bool at_operand(const FwParser *parser) {
    return fw_at(parser, FW_TOKEN_NAME) || fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS) ||
           fw_at(parser, FW_TOKEN_FORALL) || fw_at(parser, FW_TOKEN_LAMBDA);
}

/* A ::= type-operand { type-operand } [ -> A ] */
FwTypeSyntax *fw_parse_type(FwParser *parser) {
    uint32_t outer = fw_enter(parser);
    uint32_t start = parser->token.span.start;
    FwTypeSyntax *type = parse_operand(parser);
    while (at_operand(parser)) {
        fw_lengthen(parser);
        FwTypeSyntax *argument = parse_operand(parser);
        type = finish(parser, start,
                      (FwTypeSyntax){.form = FW_TYPE_APPLY, .left = type, .right = argument});
    }
    if (fw_accept(parser, FW_TOKEN_ARROW)) {
        FwTypeSyntax *range = fw_parse_type(parser);
        type = finish(parser, start,
                      (FwTypeSyntax){.form = FW_TYPE_ARROW, .left = type, .right = range});
    }
    fw_leave(parser, outer);
    return type;
}
