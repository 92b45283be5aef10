/* What the F-omega suites share. The caller owns every document and string that these return. */
#pragma once

#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "typing/fomega/fomega.h"

#include <stdlib.h>
#include <string.h>

/* `strategy` may be NULL. */
FomegaDocument *analyzed(const char *text, const char *strategy);
void reanalyze(FomegaDocument *document, const char *text);

/* Like analyzed, but fails on any error. */
FomegaDocument *accepted(const char *text, const char *strategy);

/* A line for each diagnostic: `code [the text that it marks] message`, then its notes. */
char *diagnostics_text(const FomegaDocument *document);
void append_diagnostic(const Diagnostic *diagnostic, Buffer *out);

/* Runs with a million steps of fuel. Gives the output and the answer, then "raises", "wrong" or
 * "limit" if it did not finish. */
char *outcome_of(FomegaDocument *document);
char *outcome_of_text(const char *text, const char *strategy);

/* Compares `actual`, which it frees. */
void assert_and_free(char *actual, const char *expected);
