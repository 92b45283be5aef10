/* A client asks again for a file's tokens and hints when it edits that file. This has it ask when
 * something else has changed them. Owns no memory. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Call when the client is given either. The file's analysis must not be stale. */
void views_note_shown(KnownFile *file);

/* A chore. */
void views_attend(Server *server);
