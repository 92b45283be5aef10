/* Which other disciplines accept what the chosen one rejects. */
#pragma once

#include "typing/analysis/explain/experiments.h"

/* Start with {.document}. Each discipline is tried when it is first needed, one at a time, and only
 * its objections are kept, until alternatives_release. */
typedef struct Alternatives {
    Document *document;
    Table objections; /* By Discipline. */
} Alternatives;

/* Whether even the most lenient discipline reports the error, so that it is no discipline's doing.
 */
bool alternatives_all_reject(Alternatives *alternatives, const Diagnostic *error);

/* Lists the disciplines that do not report the error, and offers those that are safe to choose. */
void alternatives_name(Alternatives *alternatives, Diagnostic *error);

void alternatives_release(Alternatives *alternatives);
