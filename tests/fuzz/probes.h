/* What several targets do with an analysed document. Only the session outlives an input. */
#pragma once

#include "tests/fuzz/targets.h"
#include "typing/analysis/running/execution.h"

/* One session serves many inputs, as in the language server, since loading the Basis Library takes
 * longer than checking an input. It is lent until the next call. */
Session *probe_session(void);

/* Appends the diagnostics and the types, and requires every location to lie inside its file. */
void probe_results(const Document *document, Buffer *out);

/* Hovers at places spread over the root file. */
void probe_hovers(const Document *document, Input input);

/* Runs the program in the sandbox, with little fuel and heap. */
void probe_run(Document *document, Purpose purpose, bool stresses_collector);

/* Analyses the input, then the input after an edit that its last bytes describe, then the input
 * again. Each time the results must be those of a new document. */
void probe_editing(const char *path, Input input, AnalysisOptions options);

/* The input's last byte but `index`, or 0, from which a target may make a choice. */
size_t input_choice(Input input, size_t index);
