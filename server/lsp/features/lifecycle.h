/* From `initialize` to `exit`: what the server offers, and which messages it admits when. */
#pragma once

#include "server/lsp/workspace/server.h"

/* An error if the method may not be called in the present phase. */
Reply lifecycle_admit(const Server *server, const char *method);

Handler lifecycle_initialize;
Handler lifecycle_initialized;
Handler lifecycle_shutdown;
Handler lifecycle_exit;
