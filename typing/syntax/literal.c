#include "typing/syntax/literal.h"

#include "typing/support/utf8.h"

#include <string.h>

enum { NOT_A_DIGIT = 99, NO_CHARACTER = -1 };

static unsigned digit_value(char byte) {
    if (byte >= '0' && byte <= '9') {
        return (unsigned)(byte - '0');
    }
    int lower = byte | 0x20;
    return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : NOT_A_DIGIT;
}

static void read_whole_number(Literal *literal, const char *at, const char *end) {
    at += literal->is_negative + (literal->kind == LITERAL_WORD);
    int radix = at + 1 < end ? (unsigned char)at[1] : '0';
    unsigned base = radix == 'x' ? 16 : radix == 'b' ? 2 : 10;
    /* What is left of the prefix is `0` or `w` with a radix letter, or `w`, or nothing. */
    at += base != 10 ? 2 : literal->kind == LITERAL_WORD;
    literal->is_extended |= base == 2;
    for (; at < end; at++) {
        unsigned digit = digit_value(*at);
        if (digit == NOT_A_DIGIT) {
            continue;
        }
        literal->is_huge |= literal->magnitude > (UINT64_MAX - digit) / base;
        literal->magnitude = literal->magnitude * base + digit;
    }
}

static void copy_digits(Arena *arena, Literal *literal, const char *at, const char *end) {
    char *copy = arena_allocate(arena, (size_t)(end - at) + 1);
    for (literal->text = copy; at < end; at++) {
        if (*at != '_') {
            copy[literal->length++] = *at;
        }
    }
}

typedef struct StringReader {
    const char *text;
    uint32_t position;
    uint32_t end;
    bool is_closed;
    LiteralProblem *problem;
} StringReader;

static int complain(StringReader *reader, LiteralFault fault, uint32_t start, uint32_t end) {
    if (reader->problem->fault <= LITERAL_NOT_ASCII && fault != reader->problem->fault) {
        *reader->problem = (LiteralProblem){fault, {start, end < reader->end ? end : reader->end}};
    }
    return NO_CHARACTER;
}

static int read_code(StringReader *reader, uint32_t escape, unsigned base, unsigned digits) {
    unsigned code = 0;
    for (; digits; digits--, reader->position++) {
        unsigned digit = digit_value(reader->text[reader->position]);
        if (digit >= base) {
            return complain(reader, LITERAL_BAD_ESCAPE, escape, reader->position);
        }
        code = code * base + digit;
    }
    return (int)code;
}

static int read_gap(StringReader *reader, uint32_t escape) {
    while (reader->position < reader->end &&
           is_formatting_character(reader->text[reader->position])) {
        reader->position++;
    }
    if (reader->position == reader->end || reader->text[reader->position] != '\\') {
        return complain(reader, LITERAL_BAD_ESCAPE, escape, escape + 1);
    }
    reader->position++;
    return NO_CHARACTER;
}

static int read_escape(StringReader *reader) {
    static const char LETTERS[] = "abtnvfr\"\\";
    static const char MEANINGS[] = "\a\b\t\n\v\f\r\"\\";
    uint32_t escape = reader->position++;
    const char *at = reader->text + reader->position;
    if (reader->position == reader->end || is_formatting_character(*at)) {
        return read_gap(reader, escape);
    }
    if (digit_value(*at) < 10) {
        return read_code(reader, escape, 10, 3);
    }
    uint32_t letter;
    reader->position += (uint32_t)utf8_decode(at, reader->end - reader->position, &letter);
    const char *known = *at ? strchr(LETTERS, *at) : NULL;
    if (known) {
        return MEANINGS[known - LETTERS];
    }
    if (letter == 'u') {
        return read_code(reader, escape, 16, 4);
    }
    if (letter == '^' && at[1] >= '@' && at[1] <= '_') {
        reader->position++;
        return at[1] - '@';
    }
    return complain(reader, LITERAL_BAD_ESCAPE, escape, reader->position);
}

/* The next character's code, or NO_CHARACTER for a gap, a mistake or the closing quote. */
static int read_character(StringReader *reader) {
    uint32_t start = reader->position;
    unsigned char byte = (unsigned char)reader->text[start];
    if (byte == '\\') {
        return read_escape(reader);
    }
    reader->position++;
    if (byte == '"') {
        reader->is_closed = true;
        return NO_CHARACTER;
    }
    if (byte >= 0x80) {
        uint32_t code_point;
        size_t size = utf8_decode(reader->text + start, reader->end - start, &code_point);
        complain(reader, LITERAL_NOT_ASCII, start, start + (uint32_t)size);
    } else if (byte < ' ' || byte == 0x7F) {
        complain(reader, LITERAL_CONTROL_CHARACTER, start, start + 1);
    }
    return byte;
}

static void read_characters(Arena *arena, Literal *literal, StringReader *reader, size_t width) {
    char *bytes = arena_allocate(arena, width * (reader->end - reader->position) + 1);
    literal->text = bytes;
    literal->length = 0;
    while (reader->position < reader->end) {
        int code = read_character(reader);
        if (code == NO_CHARACTER) {
            continue;
        }
        if (width == 2) {
            bytes[literal->length++] = (char)(code >> 8);
        }
        bytes[literal->length++] = (char)code;
        if ((uint64_t)code > literal->magnitude) {
            literal->magnitude = (uint64_t)code;
        }
    }
}

static void read_text(Arena *arena, Literal *literal, const char *text, Span span,
                      LiteralProblem *problem) {
    uint32_t first = span.start + (literal->kind == LITERAL_CHARACTER ? 2 : 1);
    StringReader reader = {text, first, span.end, false, problem};
    read_characters(arena, literal, &reader, 1);
    if (!reader.is_closed) {
        *problem = (LiteralProblem){LITERAL_UNCLOSED, span};
    } else if (literal->kind == LITERAL_CHARACTER && literal->length != 1) {
        complain(&reader, LITERAL_NOT_ONE_CHARACTER, span.start, span.end);
    } else if (literal->magnitude > 0xFF) {
        reader.position = first;
        read_characters(arena, literal, &reader, 2);
    }
}

Literal *literal_read(Arena *arena, const char *text, Token token, LiteralProblem *problem) {
    Literal *literal = ARENA_NEW(arena, Literal);
    literal->kind = (LiteralKind)(LITERAL_INTEGER + (token.kind - TOKEN_INTEGER));
    *problem = (LiteralProblem){0};
    if (literal->kind == LITERAL_CHARACTER || literal->kind == LITERAL_STRING) {
        read_text(arena, literal, text, token.span, problem);
        return literal;
    }
    literal->is_negative = text[token.span.start] == '~';
    literal->is_extended = memchr(text + token.span.start, '_', token.span.end - token.span.start);
    if (literal->kind != LITERAL_REAL) {
        read_whole_number(literal, text + token.span.start, text + token.span.end);
    }
    if (literal->kind == LITERAL_REAL || literal->is_huge) {
        copy_digits(arena, literal, text + token.span.start, text + token.span.end);
    }
    return literal;
}
