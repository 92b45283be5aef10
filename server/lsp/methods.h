/* The table of the requests and notifications that the server handles. It is constant, so both
 * threads may read it. */
#pragma once

#include "server/lsp/loop/inbox.h"
#include "server/lsp/workspace/server.h"

typedef struct Method {
    const char *name;
    MessageKind kind;
    Effect effect;
    Handler *handle;
} Method;

/* NULL if there is no method of the message's name and kind. */
const Method *methods_find(const Message *message);
