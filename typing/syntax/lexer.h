/* Splits SML text into tokens (the Definition, sections 2.1 to 2.5). It never fails: what is no
 * token becomes TOKEN_ILLEGAL, and literal.h judges the inside of constants.
 *
 * A Lexer is a plain value, so a copy of it can look ahead. It owns nothing. */
#pragma once

#include "typing/support/location.h"
#include "typing/support/names.h"

typedef enum TokenKind {
#define TOKEN(constant, description) TOKEN_##constant,
#define RESERVED(constant, text) TOKEN_##constant,
#include "typing/syntax/tokens.def"
#undef TOKEN
#undef RESERVED
} TokenKind;

typedef struct Token {
    TokenKind kind;
    bool starts_line; /* No token comes before it on its line. */
    Span span;        /* From the start of the file. */
    const Name *name; /* For a word or symbol; the last part of a long identifier. */
} Token;

typedef struct Lexer {
    Names *names;
    const char *text; /* Has a NUL at or after `end`. */
    uint32_t position;
    uint32_t end;
    bool has_control_keywords;
    Span first_comment; /* Empty until one has been passed. */
    bool has_line_comments;
    bool has_binary_numbers;
    bool has_quotations;
    Span line_comment; /* The start of the last one passed; empty until then. */
} Lexer;

static inline Lexer lexer_create(Names *names, const Source *source, Span part) {
    return (Lexer){.names = names, .text = source->text, .position = part.start, .end = part.end};
}

/* Whether the text starts with `#!`. That line is passed over like a comment. */
static inline bool lexer_has_script_line(const char *text) {
    return text[0] == '#' && text[1] == '!';
}

/* Prepares a name table for lexing. */
void lexer_reserve_words(Names *names);

Token lexer_next(Lexer *lexer);

/* Moves past the next comment, and any tokens before it. Gives an empty span if there is none. */
Span lexer_next_comment(Lexer *lexer);

/* For a reserved word its text, else a phrase such as "an integer". */
const char *token_kind_text(TokenKind kind);

static inline bool token_is_reserved(TokenKind kind) {
    return kind > TOKEN_END_OF_FILE && kind < TOKEN_IDENTIFIER;
}

bool name_is_symbolic(const Name *name);

/* Space, tab, and the characters that end a line or page. */
bool is_formatting_character(char byte);
