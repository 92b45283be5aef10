/* The white space between two tokens: what it says of a token that may be missing there, and how to
 * write one in. Owns no memory. */
#pragma once

#include "typing/analysis/repair/pool.h"

typedef enum Role {
    OPENS,     /* An operand follows it. */
    CLOSES,    /* It follows one. */
    JOINS,     /* Both. */
    DECLARES,  /* It starts a declaration, or a list of them. */
    DIVIDES,   /* It follows declarations. */
    QUALIFIES, /* It follows a keyword, or goes before an operator. */
} Role;

typedef struct Insertion {
    const char *text; /* With the spaces that it would like. */
    TokenKind kind;
    Role role;
    uint8_t cost;
    bool may_parse; /* Its absence need not be a syntax error. */
} Insertion;

/* The gap before a piece, and the traces that a lost token may have left in it. */
typedef struct Gap {
    const Piece *next;
    Span span;
    bool breaks_line;
    bool is_wide;     /* Two spaces within a line. */
    bool has_trail;   /* A space ends the line before. */
    bool is_shifted;  /* The next line is one space further in than its neighbours suggest. */
    uint32_t vacancy; /* The end of a line in it that has nothing but indentation; or 0. */
    const char *line_end;
} Gap;

Gap gap_before(const Manuscript *manuscript, const Piece *next);

static inline bool insertion_is_spaced(const Insertion *insertion) {
    return insertion->text[0] == ' ';
}

/* Whether the token goes with the piece after the gap, and not with the one before. */
bool gap_leads(const Manuscript *manuscript, const Gap *gap, const Insertion *insertion);

/* In points, which may be negative. */
int gap_cost(const Gap *gap, const Insertion *insertion);

/* `word` is the insertion's text without its spaces. */
void gap_fill(const Gap *gap, const Insertion *insertion, const char *word, Candidate *candidate);
