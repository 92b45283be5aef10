/* The thread that owns the documents. It handles messages in the order they came, analyses
 * what has changed whenever none is waiting, and does its chores when the typing pauses. */
#pragma once

#include "server/lsp/loop/loop.h"
#include "typing/analysis/document.h"

/* It borrows `flags`, which come from the command line. */
LoopService worker_service(const AnalysisOptions *flags);
