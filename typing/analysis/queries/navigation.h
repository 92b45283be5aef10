/* Where the name at an offset leads. Each query gives a list that the caller releases, which is
 * empty if there is nowhere to go. A place may be in a built-in source. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"

typedef Places Navigation(const Document *document, const Source *source, size_t offset);

/* The code behind a name. For a member that is seen through a signature, that is its
 * implementation if only one can be meant, and otherwise its specification. For a path, the start
 * of its file. */
Navigation document_definition;

/* The specifications that a member meets; for any other name, where it is bound. */
Navigation document_declaration;

/* The members that meet a specification. */
Navigation document_implementations;

/* The declarations of the types in the type of a phrase, outermost first. Built-in ones are listed
 * only if there are no others. */
Navigation document_type_definition;

/* What document_definition does for Standard ML. */
Places definition_in_sml(const Document *document, const Source *source, size_t offset);
