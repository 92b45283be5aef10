/* What the text around a position says of the name that is being typed there. Private to analysis.
 * Owns no memory. */
#pragma once

#include "typing/analysis/state.h"

typedef struct Cursor {
    Span word;          /* The name at the position without its qualifiers; it may be empty. */
    TokenKind previous; /* What comes before the name and its qualifiers. */
    bool is_qualified;
    bool is_symbolic;
    bool starts_line;
} Cursor;

/* A place at or before `offset` where a token starts, so that lexing need not go through the file.
 */
uint32_t cursor_safe_start(const Unit *unit, uint32_t offset);

/* The token that holds the byte at `offset`; else one of the kind TOKEN_END_OF_FILE. */
Token cursor_token(const Document *document, const Source *source, uint32_t offset);

bool cursor_is_in_comment(const Document *document, const Unit *unit, uint32_t offset);

/* Returns false where no name can stand: in a comment, a constant or a type variable, or at
 * the end of a reserved word. */
bool cursor_find(const Document *document, const Unit *unit, uint32_t offset, Cursor *cursor);
