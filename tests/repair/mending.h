/* What the suites of the search for repairs share. The caller frees every text, and destroys every
 * workbench. */
#pragma once

#include "tests/typing/harness.h"

/* One file, analysed and repaired, with its fixes checked. */
Workbench *check_and_repair(const char *text);

/* Of the errors and warnings. */
size_t count_messages(const Document *document);

/* The preferred fix of any diagnostic, or else the first; or NULL. */
const Fix *first_fix(const Document *document);

/* Whether the diagnostic, or a place that it relates, starts on this line, counted from 0. */
bool points_at_line(const Diagnostic *diagnostic, size_t line);

size_t line_at(const char *text, size_t offset);

bool has_errors(const char *text);

/* White space and comments aside. */
bool have_same_tokens(const char *left, const char *right);
