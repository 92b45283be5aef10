/* Visits the phrases of a file, outer ones first. Private to analysis. Owns no memory. */
#pragma once

#include "typing/analysis/queries/place.h"
#include "typing/analysis/state.h"

/* What the fields of a record hold. */
typedef enum RowKind { ROW_OF_TYPES, ROW_OF_PATTERNS, ROW_OF_EXPRESSIONS } RowKind;

typedef struct Visitor Visitor;

/* Any of the functions may be NULL. */
struct Visitor {
    void *context;
    void (*declaration)(Visitor *visitor, const Declaration *declaration);
    void (*specification)(Visitor *visitor, const Specification *specification);
    void (*structure)(Visitor *visitor, const StructureSyntax *structure);
    void (*signature)(Visitor *visitor, const SignatureSyntax *signature);
    void (*expression)(Visitor *visitor, const Expression *expression);
    void (*pattern)(Visitor *visitor, const Pattern *pattern);
    void (*type)(Visitor *visitor, const TypeSyntax *type);
    void (*record)(Visitor *visitor, const Row *row, RowKind kind); /* Not for a tuple. */

    /* The traversal sets these. */
    Place range;
    const Item *item;
    uint32_t item_start;
};

/* The parse of an SML file of an analysed program, or NULL for any other file. */
const Unit *unit_of(const Document *document, const Source *source);

/* A lexer that reads the file as its parser did. */
Lexer unit_lexer(const Document *document, const Unit *unit, uint32_t start);

/* Visits all of each item that touches the range. */
void traverse(const Document *document, Place range, Visitor *visitor);
void traverse_item(const Item *item, Visitor *visitor);
void traverse_pattern(Visitor *visitor, const Pattern *pattern);

static inline Place whole_of(const Source *source) {
    return (Place){source, {0, source->length}};
}

/* For a span of the item being visited. */
static inline Place visitor_place(const Visitor *visitor, Span span) {
    return (Place){visitor->range.source, span_shift(span, visitor->item_start)};
}

/* Whether the label also stands for a variable, as in `{x, y}`. */
bool field_is_pun(const Field *field, RowKind kind);
