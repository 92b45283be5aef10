/* Which reserved words could come next. Private to this folder. Owns no memory. */
#pragma once

#include "typing/analysis/completion/candidates.h"
#include "typing/analysis/completion/expectancy.h"

typedef enum Prospect {
    PROSPECT_NONE,
    PROSPECT_MISPLACED, /* It usually starts a line, and the cursor does not. */
    PROSPECT_POOR,
    PROSPECT_FAIR,
    PROSPECT_GOOD,
} Prospect;

Prospect keyword_prospect(TokenKind keyword, const Candidates *candidates, const Cursor *cursor,
                          Expectancy expectancy);
