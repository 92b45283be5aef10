/* The phrases around a place, for an editor to widen a selection by. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"

/* Each lies strictly inside the next, and the last is the whole file. The caller releases them. */
Places document_selections(const Document *document, const Source *source, size_t offset);
