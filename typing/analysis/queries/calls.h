/* The call that is being written at a place, and which of its arguments comes there. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/support/vector.h"

/* Its holder ends with call_release. */
typedef struct Call {
    char *label; /* Such as "map : ('a -> 'b) -> 'a list -> 'b list". NULL if there is no call. */
    VECTOR(Span)
    parameters; /* In the label: each curried argument, or each component of a tuple. */
    size_t active;
    char *documentation; /* Plain text, or NULL. */
} Call;

Call document_call(const Document *document, const Source *source, size_t offset);
void call_release(Call *call);
