/* The rough shape of the text around a piece: atoms, applications, operands and components. It is
 * read from the tokens alone, alike for expressions, patterns and types. Owns no memory. */
#pragma once

#include "typing/analysis/repair/manuscript.h"

/* From one piece to another, both included. */
typedef struct Stretch {
    const Piece *first;
    const Piece *last;
} Stretch;

static inline Span stretch_span(Stretch stretch) {
    return span_join(stretch.first->span, stretch.last->span);
}

bool piece_starts_atom(const Piece *piece);
bool piece_ends_atom(const Piece *piece);

/* An atom, or a keyword such as `if`. */
bool piece_starts_phrase(const Piece *piece);

/* It stands between two operands, and binds tighter than any keyword but `andalso` and the like. */
bool piece_is_operator(const Piece *piece);

/* Whether an atom that starts here is the argument of what comes before. */
static inline bool piece_is_argument(const Piece *piece) {
    return piece_ends_atom(piece - 1);
}

/* These give the last piece, or NULL if no such thing starts at `first`. */
const Piece *atom_end(const Piece *first);
const Piece *application_end(const Piece *first);
const Piece *operands_end(const Piece *first); /* Applications, and operators between them. */

/* The first piece of the atom, or of the application, that ends at `last`; or NULL. */
const Piece *atom_start(const Piece *last);
const Piece *application_start(const Piece *last);

enum { MOST_COMPONENTS = 8 };

typedef struct Components {
    Stretch items[MOST_COMPONENTS];
    size_t count;
} Components;

/* What commas separate inside the bracket. None if it is empty, unclosed or has too many. */
Components components_of(const Piece *opener);

/* The atoms of an application from `first` on, as many as fit. */
Components atoms_from(const Piece *first);

static inline bool stretch_is_atom(Stretch stretch) {
    return atom_end(stretch.first) == stretch.last;
}

/* Whether it is in parentheses that only group it. */
bool atom_is_group(const Piece *first);
