/* The forms of a comparison. Those for people are up to three tables: the verdicts, what the runs
 * did, and the bindings whose types differ. */
#pragma once

#include "server/report/style.h"
#include "typing/analysis/explain/comparison.h"

#include <jansson.h>

void comparison_write_text(const Comparison *comparison, Page *page);
void comparison_write_markdown(const Comparison *comparison, Buffer *out);

/* The JSON of docs/command-line.md, which the caller owns. */
json_t *comparison_encode(const Comparison *comparison);
