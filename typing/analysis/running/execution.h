/* Runs or translates a document's program, whatever its kind. These work on the calling thread. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/eval/run.h"

/* Runs the program even if it has errors. The answer of an .fw file ends its output, and a run that
 * goes wrong names the binding to blame. The outcome is lent until the next run or analysis. */
const Outcome *document_run(Document *document, Purpose purpose, const RunOptions *options);

/* These append .fw text and return NULL, or append nothing and lend the reason. The first needs an
 * analysis `for_queries`. */
const Diagnostic *document_elaborate(Document *document, Buffer *out);
const Diagnostic *document_convert(Document *document, bool optimize, Buffer *out);

/* What document_run does for Standard ML. The caller ends with outcome_destroy. */
Outcome *execute_sml(Document *document, Purpose purpose, const RunOptions *options);
