/* Finds the mistakes behind the first few errors of a program, and checks its quick fixes.
 *
 * Where one repair clearly wins, its diagnostic leads with it and the others that it removes are
 * dropped. The work is bounded, and counted rather than timed: see workshop.h. */
#pragma once

#include "typing/analysis/document.h"

/* Whether document_repair would search. It is quick, and changes nothing. */
bool document_invites_repair(Document *document);

/* Call it at most once after an analysis. It may use that up: afterwards only the diagnostics and
 * the files can be asked for, until the next. With `checks_fixes` it also checks the fixes that the
 * checker has drafted, as far as its budget goes, and drops those that fail. `cancelled` may be
 * NULL. */
void document_repair(Document *document, bool checks_fixes, const atomic_bool *cancelled);

/* A copy in `arena`, with all that it points to, that outlives analyses. The original may be a
 * fork's. */
Diagnostic *repair_copy_diagnostic(const Document *document, const Diagnostic *diagnostic,
                                   Arena *arena);

/* Checks the fixes of such copies, and then analyses the document again, which must keep its
 * results from one analysis to the next. */
void repair_check_fixes(Document *document, Diagnostic *const *copies, size_t count);
