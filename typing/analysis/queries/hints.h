/* The inferred types that an editor can show in the text. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/support/vector.h"

typedef struct TypeHint {
    uint32_t offset; /* Where an annotation would stand. */
    char *type;
    bool is_result; /* Of a function, as opposed to the type of a variable. */
} TypeHint;

/* In order. The holder ends with type_hints_release. */
typedef VECTOR(TypeHint) TypeHints;

TypeHints document_type_hints(const Document *document, const Source *source, Span range);
void type_hints_release(TypeHints *hints);
