/* The phrases and comments of several lines that an editor can fold. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/support/vector.h"

/* Lines count from 0. The first stays in view, and those after it up to the last are hidden. */
typedef struct Fold {
    size_t first_line;
    size_t last_line;
    bool is_comment;
} Fold;

/* In order, at most one for a line, and properly nested. The holder ends with VECTOR_RELEASE. */
typedef VECTOR(Fold) Folds;

Folds document_folds(const Document *document, const Source *source);
