#include "typing/fomega/syntax/parser.h"

static void parse_field_pattern(FwParser *parser, FwField *field) {
    field->pattern = fw_parse_pattern(parser);
}

/* atomic-pattern ::= _ | x | literal | ( P ) | ( P , P , ... ) | ( label = P , ... ) */
static FwPattern *parse_atomic_pattern(FwParser *parser) {
    uint32_t start = parser->token.span.start;
    FwPattern *pattern = ARENA_NEW(parser->arena, FwPattern);
    if (fw_is_word(parser, parser->token, "_")) {
        fw_advance(parser);
    } else if (fw_at(parser, FW_TOKEN_NAME)) {
        pattern->form = FW_PATTERN_VARIABLE;
        pattern->binder = fw_parse_binder(parser, FW_ROLE_VARIABLE);
    } else if (fw_at_literal(parser)) {
        pattern->form = FW_PATTERN_LITERAL;
        pattern->literal = fw_parse_literal(parser);
    } else if (fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS)) {
        bool has_labels;
        FwToken opening = fw_open(parser, FW_TOKEN_LEFT_PARENTHESIS);
        pattern->fields =
            fw_parse_fields(parser, FW_TOKEN_EQUALS, parse_field_pattern, &has_labels);
        fw_close(parser, opening, FW_TOKEN_RIGHT_PARENTHESIS);
        if (!has_labels && !pattern->fields->next) {
            return pattern->fields->pattern;
        }
        pattern->form = FW_PATTERN_RECORD;
        pattern->is_tuple = !has_labels;
    } else {
        fw_fail_expected(parser, "a pattern");
    }
    pattern->span = fw_since(parser, start).span;
    return pattern;
}

static bool at_atomic_pattern(const FwParser *parser) {
    return fw_at(parser, FW_TOKEN_NAME) || fw_at(parser, FW_TOKEN_LEFT_PARENTHESIS) ||
           fw_at_literal(parser);
}

/* P ::= x as P | C atomic-pattern | atomic-pattern */
FwPattern *fw_parse_pattern(FwParser *parser) {
    uint32_t outer = fw_enter(parser);
    uint32_t start = parser->token.span.start;
    bool is_name = fw_at(parser, FW_TOKEN_NAME);
    FwPattern *pattern = parse_atomic_pattern(parser);
    if (is_name && pattern->form == FW_PATTERN_VARIABLE) {
        if (fw_accept(parser, FW_TOKEN_AS)) {
            pattern->inner = fw_parse_pattern(parser);
        } else if (at_atomic_pattern(parser)) {
            pattern->form = FW_PATTERN_CONSTRUCTOR;
            pattern->inner = parse_atomic_pattern(parser);
        }
        pattern->span = fw_since(parser, start).span;
    }
    fw_leave(parser, outer);
    return pattern;
}
