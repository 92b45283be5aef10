/* What the text around a position says of the name that is being typed there. Private to analysis.
 * Owns no memory. */
#pragma once

#include "typing/analysis/state.h"

typedef struct Cursor {
    Span word;         /* The name at the position without its qualifiers; it may be empty. */
    bool is_selector;  /* It follows a `#`. */
    bool starts_field; /* It follows a `{` or a `,`. */
    bool is_qualified;
} Cursor;

/* Returns false where no name can stand: in a comment, a constant or a type variable. */
bool cursor_find(const Document *document, const Unit *unit, uint32_t offset, Cursor *cursor);
