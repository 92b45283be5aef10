#include "typing/analysis/queries/colouring.h"

#include "typing/analysis/queries/mentions.h"
#include "typing/analysis/queries/traversal.h"

static void add_label(Visitor *visitor, Span span) {
    Place place = visitor_place(visitor, span);
    if (span.start < span.end && spans_touch(place.span, visitor->range.span)) {
        VECTOR_PUSH((Colours *)visitor->context, (Colour){.place = place, .role = ROLE_FIELD});
    }
}

static void colour_labels(Visitor *visitor, const Row *row, RowKind kind) {
    for (const Field *field = row->fields; field; field = field->next) {
        if (field->label.name->length && !field_is_pun(field, kind)) {
            add_label(visitor, field->label.span);
        }
    }
}

static void colour_selector(Visitor *visitor, const Expression *expression) {
    Span span = expression->span;
    if (expression->kind == EXPRESSION_SELECTOR &&
        span.end - span.start > expression->selector->length) {
        add_label(visitor, (Span){span.end - expression->selector->length, span.end});
    }
}

Colours document_colours(const Document *document, const Source *source, Span range) {
    Colours colours = {0};
    Mentions mentions = mentions_in(document, (Place){source, range});
    for (size_t i = 0; i < mentions.count; i++) {
        Mention mention = mentions.items[i];
        VECTOR_PUSH(&colours, (Colour){mention.place, role_of(mention.binding),
                                       mention_is_declaration(mention),
                                       binding_is_built_in(mention.binding)});
    }
    VECTOR_RELEASE(&mentions);
    traverse(document, (Place){source, range},
             &(Visitor){&colours, .expression = colour_selector, .record = colour_labels});
    PLACES_SORT(&colours);
    return colours;
}
