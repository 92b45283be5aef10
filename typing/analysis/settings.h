/* Decides how a program is read and checked, from the caller's options and the root's pragma. */
#pragma once

#include "typing/analysis/state.h"

/* Makes `options` the document's, with copies of what they borrow. */
void settings_adopt_options(Document *document, const AnalysisOptions *options);

/* Fills in the document's `settings`. Mistakes in the pragma become its own diagnostics. */
void settings_decide(Document *document);

/* Adds to `diagnostic` a fix that makes the root's pragma choose `discipline`. */
Fix *settings_offer_discipline(const Document *document, Diagnostic *diagnostic,
                               const Discipline *discipline);
