/* The value of a special constant (the Definition, section 2.2). */
#pragma once

#include "typing/support/arena.h"
#include "typing/syntax/lexer.h"

typedef enum LiteralKind {
    LITERAL_INTEGER,
    LITERAL_WORD,
    LITERAL_REAL,
    LITERAL_CHARACTER,
    LITERAL_STRING,
} LiteralKind;

typedef struct Literal {
    LiteralKind kind;
    bool is_negative;
    bool is_extended; /* A number with underscores, or in binary. */
    bool is_huge;     /* An integer or word whose magnitude needs more than 64 bits. */
    /* An integer's or word's absolute value, a character's code, or a string's largest code. */
    uint64_t magnitude;
    /* A real or huge number as written but for underscores, or a string's characters: one byte
     * each, or two (high byte first) if any code is above 255. A NUL follows. */
    const char *text;
    uint32_t length;
} Literal;

typedef enum LiteralFault {
    LITERAL_FINE,
    LITERAL_NOT_ASCII, /* Many compilers accept it, and the value is usable. */
    LITERAL_UNCLOSED,
    LITERAL_BAD_ESCAPE,
    LITERAL_CONTROL_CHARACTER,
    LITERAL_NOT_ONE_CHARACTER,
} LiteralFault;

typedef struct LiteralProblem {
    LiteralFault fault;
    Span span; /* From the start of the file. */
} LiteralProblem;

/* Reads the constant `token` of `text` into `arena`, and reports its gravest problem. */
Literal *literal_read(Arena *arena, const char *text, Token token, LiteralProblem *problem);
