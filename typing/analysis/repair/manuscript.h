/* A file as the search sees it: its tokens, their layout, and which brackets match. None of that
 * needs a tree, so it serves for broken text too.
 *
 * Manuscripts last until manuscripts_release. One reads its Source, so must not be asked
 * for text while a trial has edited that. */
#pragma once

#include "typing/analysis/state.h"

enum { OUT_OF_REACH = UINT8_MAX, TOKEN_KIND_COUNT = TOKEN_UNCLOSED_COMMENT + 1 };

/* One token. A few that stand for the ends of the file lie before the first and after the last. */
typedef struct Piece {
    TokenKind kind;
    Span span;
    uint32_t column;
    const Name *name;
    const struct Piece *line;    /* The first piece on its line. */
    const struct Piece *partner; /* For a bracket, a block's opener or `end`; else NULL. */
    /* The start of the last item before it that starts with a keyword, or else of the file. A parse
     * can begin there. */
    const struct Piece *item;
    uint32_t item_end; /* If such an item starts here, where it ends; else 0. */
    bool is_nested;    /* That item is inside another. */
    bool is_infix;
    bool is_in_pattern; /* A guess. It holds of the `=` or `=>` after the pattern too. */

    /* These are for the search in hand. */
    bool is_unbound;
    uint8_t remoteness; /* From the error, in points. */
} Piece;

typedef struct Manuscript {
    struct Manuscript *next;
    const Source *source;
    Names *names;
    const char *line_end; /* The first in the file, or else LF. */
    ParseOptions grammar;
    Fixities fixities; /* All that the file and those before it declare, in whatever scope. */
    VECTOR(Piece) pieces;
    Piece *first;
    Piece *end;                      /* The end of the file. */
    Table counts;                    /* By Name. */
    VECTOR(const Name *) vocabulary; /* The identifiers, each once. */
    Table declared;                  /* The names that stand in a pattern somewhere. */
    int kind_counts[TOKEN_KIND_COUNT];
    int line_start_counts[TOKEN_KIND_COUNT];
    int line_end_counts[TOKEN_KIND_COUNT];
} Manuscript;

/* Start with {.document}. */
typedef struct Manuscripts {
    const Document *document;
    Manuscript *first;
} Manuscripts;

/* NULL unless the source is an SML file that reports its diagnostics. The first call for a file
 * must come while its tree fits its text. */
Manuscript *manuscripts_get(Manuscripts *manuscripts, const Source *source);
void manuscripts_release(Manuscripts *manuscripts);

/* The first piece that ends after `offset`, or the end of the file. */
Piece *manuscript_find(const Manuscript *manuscript, uint32_t offset);

/* How often an identifier occurs, alone or as the last part of a long one. */
size_t manuscript_count(const Manuscript *manuscript, const Name *name);

static inline bool manuscript_declares(const Manuscript *manuscript, const Name *name) {
    return table_get(&manuscript->declared, name, NULL);
}

/* How many more tokens of a kind its partners call for: negative if there are too many, and 0 for a
 * kind that has no partner. */
int manuscript_lack(const Manuscript *manuscript, TokenKind kind);
bool token_is_paired(TokenKind kind);

static inline const char *piece_text(const Manuscript *manuscript, const Piece *piece) {
    return manuscript->source->text + piece->span.start;
}

static inline int piece_length(const Piece *piece) {
    return (int)(piece->span.end - piece->span.start);
}

bool piece_is(const Manuscript *manuscript, const Piece *piece, const char *text);

static inline bool piece_starts_line(const Piece *piece) {
    return piece->line == piece;
}

/* Whether it follows the one before without a space. */
static inline bool piece_is_glued(const Piece *piece) {
    return piece[-1].span.end == piece->span.start && !piece_starts_line(piece);
}

/* The column of an offset, with tab stops at every eighth. */
uint32_t column_at(const char *text, uint32_t offset);
