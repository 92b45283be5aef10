/* Splits `.fw` text into tokens. It never fails: what is no token becomes FW_TOKEN_ILLEGAL, and the
 * parser judges the inside of literals. It keeps no state, so any offset can be looked at. */
#pragma once

#include "typing/support/location.h"
#include "typing/support/names.h"

typedef enum FwTokenKind {
    FW_TOKEN_END,
    FW_TOKEN_ILLEGAL,
    FW_TOKEN_NAME,
    FW_TOKEN_INTEGER,
    FW_TOKEN_STRING,
    FW_TOKEN_UNCLOSED_STRING,
    /* Reserved words. The additions to the calculus reserve none, so they break no program. */
    FW_TOKEN_ABORT,
    FW_TOKEN_AS,
    FW_TOKEN_CALLCC,
    FW_TOKEN_CUPTO,
    FW_TOKEN_ELSE,
    FW_TOKEN_FALSE,
    FW_TOKEN_FORALL,
    FW_TOKEN_IF,
    FW_TOKEN_IN,
    FW_TOKEN_LET,
    FW_TOKEN_NEW_PROMPT,
    FW_TOKEN_SET,
    FW_TOKEN_THEN,
    FW_TOKEN_TRUE,
    FW_TOKEN_TYPE,
    FW_TOKEN_VAL,
    /* Symbols. One that starts another comes after it. */
    FW_TOKEN_ARROW,
    FW_TOKEN_DOUBLE_ARROW,
    FW_TOKEN_DOUBLE_EQUALS,
    FW_TOKEN_BIG_LAMBDA,
    FW_TOKEN_LAMBDA,
    FW_TOKEN_LEFT_PARENTHESIS,
    FW_TOKEN_RIGHT_PARENTHESIS,
    FW_TOKEN_LEFT_BRACE,
    FW_TOKEN_RIGHT_BRACE,
    FW_TOKEN_LEFT_BRACKET,
    FW_TOKEN_RIGHT_BRACKET,
    FW_TOKEN_BAR,
    FW_TOKEN_COLON,
    FW_TOKEN_COMMA,
    FW_TOKEN_DOT,
    FW_TOKEN_EQUALS,
    FW_TOKEN_LESS,
    FW_TOKEN_MINUS,
    FW_TOKEN_PLUS,
    FW_TOKEN_SEMICOLON,
    FW_TOKEN_STAR,
    FW_TOKEN_OMEGA,
    FW_TOKEN_COUNT
} FwTokenKind;

typedef struct FwToken {
    FwTokenKind kind;
    Span span; /* From the start of the file. */
} FwToken;

/* The first token at or after `offset`. */
FwToken fw_lex(const Source *source, uint32_t offset);

/* The text of a reserved word or symbol, else a phrase such as "a name". */
const char *fw_token_text(FwTokenKind kind);

bool fw_is_reserved(const char *text, size_t length);
