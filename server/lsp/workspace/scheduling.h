/* Decides when a job is handed to the evaluator, and makes use of what a run finds. Nothing starts
 * while the user is typing, and nothing unasked for unless it explains a diagnostic or could show
 * that the program goes wrong. */
#pragma once

#include "server/lsp/workspace/server.h"

/* The job for this task if it is done, lent until the analysis is outdated. Otherwise NULL, and the
 * job is started unless the user is typing. The analysis must not be stale. */
const EvaluationJob *scheduling_request(Server *server, Analysis *analysis, Task task);

/* Whether the settings have the program run unasked, and it is fit to run. */
bool scheduling_is_automatic(const Server *server, const Analysis *analysis);

/* Starts the experiments that the analysis awaits, and publishes their results once they are there.
 * Returns whether there is nothing more to wait for. */
bool scheduling_explain(Server *server, Analysis *analysis);

/* Whether a search for repairs is still to come. */
bool scheduling_awaits_repair(Analysis *analysis);

/* A chore: does that, starts the runs that could go wrong, and publishes those that have. */
void scheduling_attend(Server *server);
