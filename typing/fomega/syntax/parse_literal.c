#include "typing/fomega/syntax/parser.h"

#include <inttypes.h>
#include <string.h>

static int64_t read_integer(FwParser *parser, bool is_negative) {
    Span span = parser->token.span;
    uint64_t largest = (uint64_t)FW_INT_MAX + is_negative;
    uint64_t magnitude = 0;
    for (uint32_t at = span.start; at < span.end; at++) {
        unsigned digit = (unsigned)(parser->source->text[at] - '0');
        if (digit > 9) {
            fw_fail(parser, CODE_INVALID_LITERAL, span, "an integer has only decimal digits");
            return 0;
        }
        if (magnitude > (largest - digit) / 10) {
            fw_fail(parser, CODE_LITERAL_OUT_OF_RANGE, span,
                    "an `Int` has 63 bits, so it lies between %" PRId64 " and %" PRId64, FW_INT_MIN,
                    FW_INT_MAX);
            return 0;
        }
        magnitude = magnitude * 10 + digit;
    }
    return is_negative ? -(int64_t)magnitude : (int64_t)magnitude;
}

/* Decodes the escape whose backslash is at `at`, and returns its size. */
static uint32_t read_escape(FwParser *parser, uint32_t at, char *byte) {
    static const char LETTERS[] = "ntr\"\\";
    const char *text = parser->source->text + at + 1;
    const char *letter = *text ? strchr(LETTERS, *text) : NULL;
    if (letter) {
        *byte = "\n\t\r\"\\"[letter - LETTERS];
        return 2;
    }
    if (strspn(text, "0123456789") >= 3 && strncmp(text, "255", 3) <= 0) {
        *byte = (char)((text[0] - '0') * 100 + (text[1] - '0') * 10 + (text[2] - '0'));
        return 4;
    }
    Diagnostic *error =
        fw_fail(parser, CODE_INVALID_LITERAL, (Span){at, at + 1}, "this is not an escape");
    diagnostic_hint(error,
                    "the escapes are `\\n`, `\\t`, `\\r`, `\\\"`, `\\\\` and `\\000` to `\\255`");
    return 1;
}

static FwLiteral read_string(FwParser *parser) {
    Span span = parser->token.span;
    if (fw_at(parser, FW_TOKEN_UNCLOSED_STRING)) {
        fw_fail(parser, CODE_UNCLOSED_STRING, span, "this string is not closed on its line");
    }
    char *bytes = arena_allocate(parser->arena, span.end - span.start);
    int64_t length = 0;
    for (uint32_t at = span.start + 1; at < span.end - 1 && !parser->has_failed; length++) {
        bytes[length] = parser->source->text[at];
        at += bytes[length] == '\\' ? read_escape(parser, at, &bytes[length]) : 1;
    }
    return (FwLiteral){FW_STRING, length, bytes};
}

bool fw_at_literal(const FwParser *parser) {
    switch (parser->token.kind) {
    case FW_TOKEN_INTEGER:
    case FW_TOKEN_STRING:
    case FW_TOKEN_UNCLOSED_STRING:
    case FW_TOKEN_TRUE:
    case FW_TOKEN_FALSE:
        return true;
    case FW_TOKEN_MINUS:
        return fw_after(parser, parser->token).kind == FW_TOKEN_INTEGER;
    case FW_TOKEN_LEFT_PARENTHESIS:
        return fw_after(parser, parser->token).kind == FW_TOKEN_RIGHT_PARENTHESIS;
    default:
        return false;
    }
}

/* literal ::= [-] digits | "text" | true | false | ( ) */
FwLiteral fw_parse_literal(FwParser *parser) {
    FwLiteral literal;
    bool is_negative = fw_accept(parser, FW_TOKEN_MINUS);
    if (fw_accept(parser, FW_TOKEN_LEFT_PARENTHESIS)) {
        literal = (FwLiteral){.form = FW_UNIT};
    } else if (fw_at(parser, FW_TOKEN_INTEGER)) {
        literal = (FwLiteral){.form = FW_INTEGER, .number = read_integer(parser, is_negative)};
    } else if (fw_at(parser, FW_TOKEN_TRUE) || fw_at(parser, FW_TOKEN_FALSE)) {
        literal = (FwLiteral){.form = FW_BOOLEAN, .number = fw_at(parser, FW_TOKEN_TRUE)};
    } else {
        literal = read_string(parser);
    }
    fw_advance(parser);
    return literal;
}
