/* The inferred types that an editor can show in the text. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/support/vector.h"

typedef struct TypeHint {
    Span span; /* The variable; or for a function's result, the empty span after its parameters. */
    char *type;
    bool needs_brackets; /* Around the variable and its type, if they are to read as SML. */
} TypeHint;

/* In order. The holder ends with type_hints_release. */
typedef VECTOR(TypeHint) TypeHints;

TypeHints document_type_hints(const Document *document, const Source *source, Span range);
void type_hints_release(TypeHints *hints);
