/* What `run` and `trace` share. */
#pragma once

#include "server/cli/command.h"
#include "typing/eval/run.h"

/* Runs a program unless it has errors, and reports how it ended. `observer` may be NULL. */
ExitStatus run_document(Document *document, const Arguments *arguments, const Console *console,
                        const TraceObserver *observer);
