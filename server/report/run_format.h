/* Runs, for people. */
#pragma once

#include "server/report/style.h"
#include "typing/eval/run.h"

/* Appends two lines: the number, rule and redex, and beneath them the context. */
void run_write_step(const TraceStep *step, Page *page);

/* How a run ended, in a word or three: "goes wrong". */
const char *run_ending_phrase(const Outcome *outcome);
