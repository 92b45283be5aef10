/* Describes the phrase at a position. See document_hover. */
#pragma once

#include "typing/analysis/document.h"

bool hover_in_sml(const Document *document, const Source *source, size_t offset, Hover *hover);
