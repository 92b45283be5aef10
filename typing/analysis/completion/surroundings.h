/* What the tree says of the caret's place. Private to this folder. */
#pragma once

#include "typing/analysis/queries/cursor.h"

/* Its holder ends with surroundings_release. The tables are sets of Names. */
typedef struct Surroundings {
    bool is_label;
    Table written;        /* The labels of the record that it is a label of. */
    Table covered;        /* In a pattern, the constructors that other arms match there in full. */
    const Name *function; /* The innermost `fun` around it, or NULL. */
} Surroundings;

/* The document's text must have `placeholder` at the cursor. */
Surroundings surroundings_find(const Document *document, const Source *source, const Cursor *cursor,
                               const Name *placeholder);

typedef VECTOR(const Name *) LabelList;

/* Every label that the file's records and selectors have, perhaps many times. The caller releases
 * them. */
LabelList surroundings_labels(const Document *document, const Source *source);

void surroundings_release(Surroundings *surroundings);
