/* What the documents of one thread share: interned names and the Basis Library, which is
 * elaborated piece by piece as programs use it.
 *
 * A session and its documents must be used by one thread at a time, and that thread needs a stack
 * of LIMIT_STACK_SIZE bytes. Separate sessions share nothing. The caller owns the session, and
 * destroys its documents first. */
#pragma once

#include "typing/support/limits.h"

typedef struct Session Session;

Session *session_create(void);
void session_destroy(Session *session);
