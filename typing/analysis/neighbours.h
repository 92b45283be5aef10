/* The document's questions to the caller's Neighbours. The document owns the answers. */
#pragma once

#include "typing/analysis/state.h"

/* For company. A fork is given the answers of its original. */
Definer neighbours_ask(Document *document, const char *from, Namespace space, const char *name);
void neighbours_forget_answers(Document *document);
void neighbours_copy_answers(const Document *document, Document *fork);
