/* Checks a document's program again, under another discipline. Only a program with an error that a
 * discipline may have caused, or with a polymorphic non-value, pays for this. */
#pragma once

#include "typing/analysis/checking.h"

/* Whether this analysis may make experiments. If not, the document notes that it awaits them. */
bool experiments_may_begin(Document *document);

/* The caller destroys it. */
Checking *experiment_run(const Document *document, const Discipline *discipline, bool keeps_facts);

/* Where a run has errors. It outlives the run, and its holder ends with VECTOR_RELEASE. */
typedef VECTOR(Location) Objections;

Objections objections_of(const Checking *checking);
Objections experiment_objections(const Document *document, const Discipline *discipline);

/* Whether any of them overlaps or borders on `location`. */
bool objections_meet(const Objections *objections, Location location);
