/* Writes an inferred type into the program. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"

/* The edits that annotate the variable bound at `offset`; on the name of a `fun`, its parameters
 * and its result. There are none if the type cannot be written there.
 *
 * The caller releases them. This may analyse the document again, so only its Sources outlive the
 * call. */
Replacements document_annotate(Document *document, const Source *source, size_t offset);
