/* The phrases that are open at the cursor, going by the reserved words before it. An unfinished
 * phrase has no reliable tree. Private to this folder. Owns no memory. */
#pragma once

#include "typing/analysis/queries/cursor.h"

typedef struct Expectancy {
    TokenKind awaited; /* What the innermost needs next, such as `then`; or TOKEN_END_OF_FILE. */
    bool holds_declarations;
    bool is_at_margin; /* The cursor's word starts a line, no further in than the last declaration.
                        */
} Expectancy;

Expectancy expectancy_at(const Document *document, const Unit *unit, const Cursor *cursor);

/* Whether a declaration or a specification starts with it. */
bool keyword_declares(TokenKind kind);
