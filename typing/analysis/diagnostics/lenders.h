/* What errors say of the files and libraries that lend a program names, or could. The document
 * owns the notes. */
#pragma once

#include "typing/analysis/state.h"

/* Tells each of the document's errors about an unbound name which file beside it has that name, and
 * gives those of one such file one subject. `copies` maps the checker's errors to the document's.
 */
void lenders_explain_unbound(Document *document, const Table *copies);

/* Tells, at the first error of each loose file, which files it was checked after. */
void lenders_note_company(Document *document);
