/* Which reserved words could come next, going by the token before. Private to this folder. */
#pragma once

#include "typing/analysis/queries/cursor.h"

bool keyword_may_stand(TokenKind keyword, const Cursor *cursor);

/* Whether it starts a declaration or a specification, or closes a run of them. */
bool keyword_starts_line(TokenKind keyword);
