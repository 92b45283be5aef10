#include "typing/fomega/syntax/lexer.h"

#include "typing/support/utf8.h"

#include <string.h>

/* clang-format off */
static const char *const TEXTS[FW_TOKEN_COUNT] = {
    "the end of the file", "a character", "a name", "an integer", "a string", "a string",
    "abort", "as", "callcc", "cupto", "else", "false", "forall", "if", "in", "let", "new_prompt",
    "set", "then", "true", "type", "val",
    "->", "=>", "==", "/\\", "\\", "(", ")", "{", "}", "[", "]", "|", ":", ",", ".", "=", "<", "-",
    "+", ";", "*", "Ω",
};
/* clang-format on */

/* The paper's notation. */
static const struct {
    uint32_t code_point;
    FwTokenKind kind;
} SIGNS[] = {
    {0x039B, FW_TOKEN_BIG_LAMBDA}, {0x03A9, FW_TOKEN_OMEGA}, {0x03BB, FW_TOKEN_LAMBDA},
    {0x2126, FW_TOKEN_OMEGA},      {0x2192, FW_TOKEN_ARROW}, {0x21D2, FW_TOKEN_DOUBLE_ARROW},
    {0x2200, FW_TOKEN_FORALL},
};

const char *fw_token_text(FwTokenKind kind) {
    return TEXTS[kind];
}

static FwTokenKind word_kind(const char *text, size_t length) {
    for (FwTokenKind kind = FW_TOKEN_ABORT; kind <= FW_TOKEN_VAL; kind++) {
        if (TEXTS[kind][0] == text[0] && !strncmp(TEXTS[kind], text, length) &&
            !TEXTS[kind][length]) {
            return kind;
        }
    }
    return FW_TOKEN_NAME;
}

bool fw_is_reserved(const char *text, size_t length) {
    return word_kind(text, length) != FW_TOKEN_NAME;
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool ends_line(char byte) {
    return byte == '\n' || byte == '\r';
}

/* The size of the letter at `at`, or 0. Greek's small letters count, except lambda. */
static uint32_t letter_size(const Source *source, uint32_t at) {
    char byte = source->text[at];
    if ((byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_') {
        return 1;
    }
    if ((unsigned char)byte < 0x80) {
        return 0;
    }
    uint32_t code_point;
    size_t size = utf8_decode(source->text + at, source->length - at, &code_point);
    return code_point >= 0x03B1 && code_point <= 0x03C9 && code_point != 0x03BB ? (uint32_t)size
                                                                                : 0;
}

static uint32_t skip_blanks(const Source *source, uint32_t at) {
    const char *text = source->text;
    for (;;) {
        if (text[at] == ' ' || (text[at] >= '\t' && text[at] <= '\r')) {
            at++;
        } else if (text[at] == '-' && text[at + 1] == '-') {
            while (at < source->length && !ends_line(text[at])) {
                at++;
            }
        } else {
            return at;
        }
    }
}

static uint32_t end_of_word(const Source *source, uint32_t at) {
    for (;;) {
        char byte = source->text[at];
        uint32_t size = is_digit(byte) || byte == '\'' ? 1 : letter_size(source, at);
        if (!size) {
            return at;
        }
        at += size;
    }
}

static FwToken lex_string(const Source *source, uint32_t start) {
    const char *text = source->text;
    uint32_t at = start + 1;
    for (; at < source->length && !ends_line(text[at]); at++) {
        if (text[at] == '"') {
            return (FwToken){FW_TOKEN_STRING, {start, at + 1}};
        }
        at += text[at] == '\\' && (text[at + 1] == '"' || text[at + 1] == '\\');
    }
    return (FwToken){FW_TOKEN_UNCLOSED_STRING, {start, at}};
}

static FwToken lex_symbol(const Source *source, uint32_t start) {
    const char *text = source->text + start;
    for (FwTokenKind kind = FW_TOKEN_ARROW; kind < FW_TOKEN_OMEGA; kind++) {
        if (TEXTS[kind][0] == text[0] && (!TEXTS[kind][1] || TEXTS[kind][1] == text[1])) {
            return (FwToken){kind, {start, start + (TEXTS[kind][1] ? 2 : 1)}};
        }
    }
    uint32_t code_point;
    uint32_t end = start + (uint32_t)utf8_decode(text, source->length - start, &code_point);
    for (size_t index = 0; index < COUNT_OF(SIGNS); index++) {
        if (SIGNS[index].code_point == code_point) {
            return (FwToken){SIGNS[index].kind, {start, end}};
        }
    }
    return (FwToken){FW_TOKEN_ILLEGAL, {start, end}};
}

FwToken fw_lex(const Source *source, uint32_t offset) {
    uint32_t start = skip_blanks(source, offset);
    const char *text = source->text + start;
    if (start == source->length) {
        return (FwToken){FW_TOKEN_END, {start, start}};
    }
    if (is_digit(*text)) {
        return (FwToken){FW_TOKEN_INTEGER, {start, end_of_word(source, start)}};
    }
    if (letter_size(source, start)) {
        uint32_t end = end_of_word(source, start);
        return (FwToken){word_kind(text, end - start), {start, end}};
    }
    return *text == '"' ? lex_string(source, start) : lex_symbol(source, start);
}
