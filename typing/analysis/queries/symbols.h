/* The outline of a file: what it declares outside expressions, and what its signatures specify. */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"
#include "typing/analysis/queries/role.h"

typedef struct Symbol {
    const Name *name;
    Role role;
    Span span;    /* Of the name. */
    Span extent;  /* Of its whole declaration, which holds those of its members. */
    size_t owner; /* The position from 1 of the symbol that it is a member of, or 0. */
    char *type;   /* Of a value, if types were asked for; else NULL. */
} Symbol;

/* In the order written. The holder ends with symbols_release. */
typedef VECTOR(Symbol) Symbols;

Symbols document_symbols(const Document *document, const Source *source, bool wants_types);
void symbols_release(Symbols *symbols);
