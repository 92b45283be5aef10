/* Runs an .fw file under the options of an SML run, and gives the same kind of outcome. */
#pragma once

#include "typing/analysis/running/execution.h"
#include "typing/fomega/fomega.h"

/* The caller ends with outcome_destroy, before the document changes. */
Outcome *fomega_execute(FomegaDocument *document, Purpose purpose, const RunOptions *options);
