/* The order of the passes over a program in Standard ML. The document owns all that they make. */
#pragma once

#include "typing/analysis/state.h"

void sml_survey(Document *document);
void sml_analyze(Document *document);

/* Releases the results of checking, and all that was kept for the next analysis. */
void sml_forget_checking(Document *document);
