#include "typing/syntax/lexer.h"

#include "typing/support/utf8.h"

#include <string.h>

enum { LETTER = 1, DIGIT = 2, WORD_PART = 4, SYMBOL = 8, SPACE = 16, HEX_DIGIT = 32 };

#define H (LETTER | WORD_PART | HEX_DIGIT)
#define L (LETTER | WORD_PART)
#define D (DIGIT | WORD_PART | HEX_DIGIT)
#define W WORD_PART
#define S SYMBOL
#define F SPACE
/* clang-format off */
static const uint8_t CLASSES[256] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, F, F, F, F, F, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    F, S, 0, S, S, S, S, W, 0, 0, S, S, 0, S, 0, S, /*  !"#$%&'()*+,-./ */
    D, D, D, D, D, D, D, D, D, D, S, 0, S, S, S, S, /* 0123456789:;<=>? */
    S, H, H, H, H, H, H, L, L, L, L, L, L, L, L, L, /* @ABCDEFGHIJKLMNO */
    L, L, L, L, L, L, L, L, L, L, L, 0, S, 0, S, W, /* PQRSTUVWXYZ[\]^_ */
    S, H, H, H, H, H, H, L, L, L, L, L, L, L, L, L, /* `abcdefghijklmno */
    L, L, L, L, L, L, L, L, L, L, L, 0, S, 0, S, 0, /* pqrstuvwxyz{|}~  */
};
/* clang-format on */
#undef H
#undef L
#undef D
#undef W
#undef S
#undef F

static const char *const TOKEN_TEXTS[] = {
#define TOKEN(constant, description) description,
#define RESERVED(constant, text) text,
#include "typing/syntax/tokens.def"
#undef TOKEN
#undef RESERVED
};

static bool is(char byte, unsigned classes) {
    return CLASSES[(unsigned char)byte] & classes;
}

static const char *skip(const char *at, unsigned classes) {
    while (is(*at, classes)) {
        at++;
    }
    return at;
}

static bool ends_line(char byte) {
    return byte == '\n' || byte == '\r';
}

static const char *skip_line(const char *at, const char *end) {
    while (at < end && !ends_line(*at)) {
        at++;
    }
    return at;
}

static const char *skip_line_comment(Lexer *lexer, const char *at, const char *end) {
    uint32_t start = (uint32_t)(at - lexer->text);
    lexer->line_comment = (Span){start, start + 3};
    return skip_line(at, end);
}

/* Returns the end of the comment that opens at `at`, or NULL if it never closes. */
static const char *skip_comment(Lexer *lexer, const char *at, const char *end) {
    if (lexer->has_line_comments && at[2] == ')') {
        return skip_line_comment(lexer, at, end);
    }
    size_t depth = 1;
    const char *unread = at + 2;
    for (const char *from = unread; (at = memchr(from, '*', (size_t)(end - from)));) {
        from = at + 1;
        if (at > unread && at[-1] == '(' && at[1] == ')' && lexer->has_line_comments) {
            unread = from = skip_line_comment(lexer, at - 1, end);
        } else if (at > unread && at[-1] == '(') {
            depth++;
            unread = from;
        } else if (at[1] == ')') {
            unread = from = at + 2;
            if (--depth == 0) {
                return unread;
            }
        }
    }
    return NULL;
}

/* Passes most of the indentation after a line's end, which is much of a typical file. */
static const char *skip_margin(const char *line_end, const char *end) {
    static const char SPACES[] = "    ";
    const size_t width = strlen(SPACES);
    while ((size_t)(end - line_end) > width && !memcmp(line_end + 1, SPACES, width)) {
        line_end += width;
    }
    return line_end;
}

/* Stops at the next token, or at a comment that never closes. */
static const char *skip_trivia(Lexer *lexer, bool *starts_line) {
    const char *at = lexer->text + lexer->position;
    const char *end = lexer->text + lexer->end;
    if (!lexer->position && lexer_has_script_line(at)) {
        at = skip_line(at, end);
    }
    for (;;) {
        for (; at < end && is(*at, SPACE); at++) {
            if (ends_line(*at)) {
                *starts_line = true;
                at = skip_margin(at, end);
            }
        }
        const char *after =
            at < end && at[0] == '(' && at[1] == '*' ? skip_comment(lexer, at, end) : NULL;
        if (!after) {
            return at;
        }
        if (!lexer->first_comment.end) {
            lexer->first_comment =
                (Span){(uint32_t)(at - lexer->text), (uint32_t)(after - lexer->text)};
        }
        at = after;
    }
}

/* A string that is not closed ends with its line. */
static const char *scan_string(const char *at, const char *end) {
    for (at++; at < end && !ends_line(*at); at++) {
        if (*at == '"') {
            return at + 1;
        }
        if (*at == '\\' && is(at[1], SPACE)) {
            const char *after_gap = skip(at + 1, SPACE);
            at = *after_gap == '\\' ? after_gap : at;
        } else if (*at == '\\' && at + 1 < end) {
            at += at[1] == '^' && at[2] == '\\' ? 2 : 1;
        }
    }
    return at;
}

/* Inside `^( )` stands an expression, which may have quotations of its own. */
static const char *scan_quotation(const char *at, const char *end) {
    size_t depth = 0;
    for (at++; at < end; at++) {
        if (depth) {
            depth += (size_t)((*at == '(') - (*at == ')'));
        } else if (*at == '^' && at + 1 < end) {
            depth = *++at == '(';
        } else if (*at == '`') {
            return at + 1;
        }
    }
    return end;
}

/* Successor ML lets underscores stand between digits. */
static const char *skip_digits(const char *at, unsigned classes) {
    for (;;) {
        const char *end = skip(at, classes);
        at = end + strspn(end, "_");
        if (!is(*at, classes)) {
            return end;
        }
    }
}

static const char *scan_fraction_and_exponent(const char *at) {
    if (at[0] == '.' && is(at[1], DIGIT)) {
        at = skip_digits(at + 1, DIGIT);
    }
    if (*at == 'e' || *at == 'E') {
        const char *digits = at + 1 + (at[1] == '~');
        at = is(*digits, DIGIT) ? skip_digits(digits, DIGIT) : at;
    }
    return at;
}

/* The end of the digits after a radix letter at `at`, or NULL if there are none. */
static const char *scan_radix(const Lexer *lexer, const char *at) {
    if (at[0] == 'x' && is(at[1], HEX_DIGIT)) {
        return skip_digits(at + 1, HEX_DIGIT);
    }
    if (lexer->has_binary_numbers && at[0] == 'b' && (at[1] == '0' || at[1] == '1')) {
        return at + 1 + strspn(at + 1, "01_");
    }
    return NULL;
}

static const char *scan_number(const Lexer *lexer, const char *at, Token *token) {
    bool is_negative = *at == '~';
    at += is_negative;
    const char *end = NULL;
    if (!is_negative && at[0] == '0' && at[1] == 'w') {
        token->kind = TOKEN_WORD;
        end = is(at[2], DIGIT) ? skip_digits(at + 2, DIGIT) : scan_radix(lexer, at + 2);
    } else if (at[0] == '0') {
        token->kind = TOKEN_INTEGER;
        end = scan_radix(lexer, at + 1);
    }
    if (end) {
        return end;
    }
    const char *whole_end = skip_digits(at, DIGIT);
    end = scan_fraction_and_exponent(whole_end);
    token->kind = end == whole_end ? TOKEN_INTEGER : TOKEN_REAL;
    return end;
}

static TokenKind kind_of_name(const Lexer *lexer, const Name *name) {
    bool is_reserved =
        name->keyword && (name->keyword < TOKEN_LETCC || lexer->has_control_keywords);
    return is_reserved ? (TokenKind)name->keyword : TOKEN_IDENTIFIER;
}

/* `List.` is a long identifier whose last part is empty, so that the structure is still looked up.
 */
static bool is_unfinished_dot(const char *part, const char *dot) {
    return *part >= 'A' && *part <= 'Z' && dot[1] != '.' && !is(dot[1], DIGIT);
}

static const char *scan_identifier(Lexer *lexer, const char *first, Token *token) {
    const char *part = first;
    const char *at = skip(part, is(*part, SYMBOL) ? SYMBOL : WORD_PART);
    while (at[0] == '.' && is(*part, LETTER) &&
           (is(at[1], LETTER | SYMBOL) || is_unfinished_dot(part, at))) {
        part = at + 1;
        at = is(*part, LETTER | SYMBOL) ? skip(part, is(*part, SYMBOL) ? SYMBOL : WORD_PART) : part;
    }
    const char *quotation = lexer->has_quotations ? memchr(part, '`', (size_t)(at - part)) : NULL;
    at = quotation && quotation > part ? quotation : at;
    token->name = names_intern(lexer->names, part, (size_t)(at - part));
    token->kind = part == first ? kind_of_name(lexer, token->name) : TOKEN_LONG_IDENTIFIER;
    return at;
}

static TokenKind punctuation_kind(char byte) {
    switch (byte) {
    case '(':
        return TOKEN_LEFT_PARENTHESIS;
    case ')':
        return TOKEN_RIGHT_PARENTHESIS;
    case '[':
        return TOKEN_LEFT_BRACKET;
    case ']':
        return TOKEN_RIGHT_BRACKET;
    case '{':
        return TOKEN_LEFT_BRACE;
    case '}':
        return TOKEN_RIGHT_BRACE;
    case ',':
        return TOKEN_COMMA;
    case ';':
        return TOKEN_SEMICOLON;
    case '_':
        return TOKEN_UNDERSCORE;
    default:
        return TOKEN_ILLEGAL;
    }
}

static const char *scan_punctuation(const char *at, const char *end, Token *token) {
    if (at[0] == '(' && at[1] == '*') {
        token->kind = TOKEN_UNCLOSED_COMMENT;
        return end;
    }
    if (at[0] == '.' && at[1] == '.' && at[2] == '.') {
        token->kind = TOKEN_ELLIPSIS;
        return at + 3;
    }
    token->kind = punctuation_kind(*at);
    uint32_t code_point;
    return at +
           (token->kind == TOKEN_ILLEGAL ? utf8_decode(at, (size_t)(end - at), &code_point) : 1);
}

static const char *scan_token(Lexer *lexer, const char *at, Token *token) {
    const char *end = lexer->text + lexer->end;
    if (is(*at, LETTER)) {
        return scan_identifier(lexer, at, token);
    }
    if (is(*at, DIGIT) || (*at == '~' && is(at[1], DIGIT))) {
        return scan_number(lexer, at, token);
    }
    if (*at == '"' || (at[0] == '#' && at[1] == '"')) {
        token->kind = *at == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
        return scan_string(at + (*at == '#'), end);
    }
    if (at[0] == '#' && at[1] == '[') {
        token->kind = TOKEN_LEFT_VECTOR;
        return at + 2;
    }
    if (*at == '`' && lexer->has_quotations) {
        token->kind = TOKEN_QUOTATION;
        return scan_quotation(at, end);
    }
    if (is(*at, SYMBOL)) {
        return scan_identifier(lexer, at, token);
    }
    if (*at == '\'') {
        const char *after = skip(at, WORD_PART);
        token->kind = TOKEN_TYPE_VARIABLE;
        token->name = names_intern(lexer->names, at, (size_t)(after - at));
        return after;
    }
    return scan_punctuation(at, end, token);
}

Token lexer_next(Lexer *lexer) {
    Token token = {.kind = TOKEN_END_OF_FILE, .starts_line = lexer->position == 0};
    const char *at = skip_trivia(lexer, &token.starts_line);
    token.span.start = (uint32_t)(at - lexer->text);
    if (token.span.start < lexer->end) {
        at = scan_token(lexer, at, &token);
    }
    token.span.end = lexer->position = (uint32_t)(at - lexer->text);
    return token;
}

Span lexer_next_comment(Lexer *lexer) {
    lexer->first_comment = (Span){0};
    while (lexer_next(lexer).kind != TOKEN_END_OF_FILE && !lexer->first_comment.end) {
    }
    lexer->position = lexer->first_comment.end ? lexer->first_comment.end : lexer->end;
    return lexer->first_comment;
}

void lexer_reserve_words(Names *names) {
    for (unsigned kind = 0; kind < COUNT_OF(TOKEN_TEXTS); kind++) {
        if (token_is_reserved((TokenKind)kind)) {
            names_reserve(names, TOKEN_TEXTS[kind], (uint8_t)kind);
        }
    }
}

const char *token_kind_text(TokenKind kind) {
    return TOKEN_TEXTS[kind];
}

bool name_is_symbolic(const Name *name) {
    return is(name->text[0], SYMBOL);
}

bool is_formatting_character(char byte) {
    return is(byte, SPACE);
}
