#include "typing/fomega/syntax/parser.h"

#include "typing/support/limits.h"
#include "typing/support/lookalike.h"
#include "typing/support/utf8.h"

#include <string.h>

enum { LONGEST_QUOTATION = 40 };

bool fw_is_word(const FwParser *parser, FwToken token, const char *word) {
    size_t length = token.span.end - token.span.start;
    return token.kind == FW_TOKEN_NAME && length == strlen(word) &&
           !memcmp(parser->source->text + token.span.start, word, length);
}

void fw_advance(FwParser *parser) {
    if (!parser->has_failed) {
        parser->last_end = parser->token.span.end;
        parser->token = fw_after(parser, parser->token);
    }
}

bool fw_accept(FwParser *parser, FwTokenKind kind) {
    bool is_there = fw_at(parser, kind);
    if (is_there) {
        fw_advance(parser);
    }
    return is_there;
}

Location fw_locate(const FwParser *parser, Span span) {
    const Anchor *anchor = parser->output.anchor;
    return (Location){anchor, {span.start - anchor->offset, span.end - anchor->offset}};
}

Location fw_since(const FwParser *parser, uint32_t start) {
    return fw_locate(parser, (Span){start, parser->last_end > start ? parser->last_end : start});
}

Diagnostic *fw_fail(FwParser *parser, DiagnosticCode code, Span span, const char *format, ...) {
    if (parser->has_failed) {
        return NULL;
    }
    parser->has_failed = true;
    parser->token.kind = FW_TOKEN_END;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = diagnostic_add_list(parser->output.diagnostics, parser->arena, code,
                                            fw_locate(parser, span), format, arguments);
    va_end(arguments);
    return error;
}

static void fail_at_character(FwParser *parser, Span span) {
    uint32_t code_point;
    utf8_decode(parser->source->text + span.start, span.end - span.start, &code_point);
    const Lookalike *lookalike = lookalike_find(code_point);
    if (lookalike) {
        Diagnostic *error = fw_fail(parser, CODE_ILLEGAL_CHARACTER, span,
                                    "%s (U+%04X) is not allowed here", lookalike->name, code_point);
        diagnostic_hint(error, "replace it with %s", lookalike->replacement);
    } else if (code_point > ' ' && code_point < 0x7F) {
        fw_fail(parser, CODE_ILLEGAL_CHARACTER, span, "`%c` means nothing in a `.fw` file",
                (char)code_point);
    } else {
        fw_fail(parser, CODE_ILLEGAL_CHARACTER, span, "the character U+%04X is not allowed here",
                code_point);
    }
}

Diagnostic *fw_fail_expected(FwParser *parser, const char *wanted) {
    FwToken found = parser->token;
    uint32_t length = found.span.end - found.span.start;
    if (found.kind == FW_TOKEN_ILLEGAL) {
        fail_at_character(parser, found.span);
        return NULL;
    }
    if (found.kind == FW_TOKEN_END || length > LONGEST_QUOTATION) {
        Span span = length ? found.span : (Span){parser->last_end, parser->last_end};
        return fw_fail(parser, CODE_SYNTAX_ERROR, span, "expected %s, but found %s", wanted,
                       fw_token_text(found.kind));
    }
    return fw_fail(parser, CODE_SYNTAX_ERROR, found.span, "expected %s, but found `%.*s`", wanted,
                   (int)length, parser->source->text + found.span.start);
}

static Diagnostic *expect(FwParser *parser, FwTokenKind kind) {
    if (fw_accept(parser, kind)) {
        return NULL;
    }
    Buffer wanted = {0};
    buffer_format(&wanted, "`%s`", fw_token_text(kind));
    Diagnostic *error = fw_fail_expected(parser, buffer_text(&wanted));
    buffer_release(&wanted);
    return error;
}

void fw_expect(FwParser *parser, FwTokenKind kind) {
    expect(parser, kind);
}

FwToken fw_open(FwParser *parser, FwTokenKind kind) {
    FwToken opening = parser->token;
    if (++parser->nesting > limit_nesting()) {
        fw_fail(parser, CODE_LIMIT_EXCEEDED, opening.span,
                "brackets are nested deeper than the limit of %u", limit_nesting());
    }
    fw_expect(parser, kind);
    return opening;
}

void fw_close(FwParser *parser, FwToken opening, FwTokenKind kind) {
    parser->nesting--;
    diagnostic_relate(expect(parser, kind), fw_locate(parser, opening.span), "to close this `%s`",
                      fw_token_text(opening.kind));
}

void fw_lengthen(FwParser *parser) {
    if (++parser->deepest > limit_chain()) {
        fw_fail(parser, CODE_LIMIT_EXCEEDED, parser->token.span,
                "this phrase is nested or chained beyond the limit of %u levels", limit_chain());
    }
}

uint32_t fw_enter(FwParser *parser) {
    uint32_t outer = parser->deepest;
    parser->deepest = parser->depth++;
    fw_lengthen(parser);
    return outer;
}

void fw_leave(FwParser *parser, uint32_t outer) {
    parser->depth--;
    parser->deepest = outer > parser->deepest ? outer : parser->deepest;
}

static const Name *take_text(FwParser *parser) {
    Span span = parser->token.span;
    fw_advance(parser);
    return names_intern(parser->names, parser->source->text + span.start, span.end - span.start);
}

const Name *fw_parse_name(FwParser *parser) {
    FwTokenKind found = parser->token.kind;
    if (found == FW_TOKEN_NAME) {
        return take_text(parser);
    }
    Diagnostic *error = fw_fail_expected(parser, "a name");
    if (found >= FW_TOKEN_ABORT && found <= FW_TOKEN_VAL) {
        diagnostic_hint(error, "`%s` is a reserved word", fw_token_text(found));
    }
    return names_intern_text(parser->names, "");
}

/* label ::= name | 1 | 2 | ... */
const Name *fw_parse_label(FwParser *parser) {
    const char *text = parser->source->text + parser->token.span.start;
    size_t length = parser->token.span.end - parser->token.span.start;
    if (!fw_at(parser, FW_TOKEN_INTEGER)) {
        return fw_parse_name(parser);
    }
    if (*text == '0' || strspn(text, "0123456789") < length) {
        fw_fail_expected(parser, "a label, which is a name or a number from 1");
    }
    return take_text(parser);
}

FwBinder *fw_parse_binder(FwParser *parser, FwRole role) {
    uint32_t start = parser->token.span.start;
    FwBinder *binder = fw_binder(parser->arena, role, fw_parse_name(parser));
    binder->location = fw_since(parser, start);
    return binder;
}

FwField *fw_parse_fields(FwParser *parser, FwTokenKind sign,
                         void (*parse_item)(FwParser *, FwField *), bool *has_labels) {
    *has_labels = (fw_at(parser, FW_TOKEN_NAME) || fw_at(parser, FW_TOKEN_INTEGER)) &&
                  fw_after(parser, parser->token).kind == sign;
    FwField *fields = NULL;
    FwField **last = &fields;
    uint32_t count = 0;
    do {
        FwField *field = *last = ARENA_NEW(parser->arena, FwField);
        field->span = fw_locate(parser, parser->token.span).span;
        field->label = *has_labels ? fw_parse_label(parser) : names_number(parser->names, ++count);
        if (*has_labels) {
            fw_expect(parser, sign);
        }
        parse_item(parser, field);
        last = &field->next;
    } while (fw_accept(parser, FW_TOKEN_COMMA));
    return fields;
}
