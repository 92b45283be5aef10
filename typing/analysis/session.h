/* What the documents of one thread share: interned names, the way to files, and the built-in
 * libraries, which are elaborated piece by piece as programs use them.
 *
 * A session and its documents must be used by one thread at a time, with the stack that
 * limits_fit_stack asks for. Separate sessions share nothing. The caller owns the session, and
 * destroys its documents first. */
#pragma once

#include "typing/project/declared.h"
#include "typing/support/limits.h"
#include "typing/support/reader.h"

#include <stdbool.h>

typedef struct Session Session;

Session *session_create(void);
void session_destroy(Session *session);

/* Until this is called, no file can be read. */
void session_set_reader(Session *session, Reader reader);

/* Visits what a file declares at top level. The names last as long as the session. */
void session_visit_declared(Session *session, const Source *source, NameVisitor visitor);

/* Names are never forgotten. Once editing has left very many behind, a caller that runs for long
 * should start again with a new session. */
bool session_is_worn(const Session *session);
