/* The document's questions to the caller's Neighbours. The document owns the answers. */
#pragma once

#include "typing/analysis/state.h"

/* For company. A fork is given the answers of its original. */
Definer neighbours_ask(Document *document, const char *from, Namespace space, const char *name);
void neighbours_forget_answers(Document *document);
void neighbours_copy_answers(const Document *document, Document *fork);

/* Tells each of the document's errors about an unbound name which file beside it has that name, and
 * gives those of one such file one subject. `copies` maps the checker's errors to the document's.
 */
void neighbours_explain_unbound(Document *document, const Table *copies);

/* Tells, at the first error of each loose file, which files it was checked after. */
void neighbours_note_company(Document *document);
