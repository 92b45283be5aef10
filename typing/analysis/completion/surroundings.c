#include "typing/analysis/completion/surroundings.h"

#include "typing/analysis/queries/traversal.h"

#include <ctype.h>

typedef struct Look {
    const Name *placeholder;
    const Name *nil;
    Surroundings found;
} Look;

static bool holds_caret(const Visitor *visitor, Span span) {
    return spans_touch(visitor_place(visitor, span).span, visitor->range.span);
}

static void look_at_record(Visitor *visitor, const Row *row, RowKind kind) {
    (void)kind;
    Look *look = visitor->context;
    const Field *field = row->fields;
    while (field && field->label.name != look->placeholder) {
        field = field->next;
    }
    look->found.is_label |= field != NULL;
    for (field = field ? row->fields : NULL; field; field = field->next) {
        table_put(&look->found.written, field->label.name, NULL, look);
    }
}

/* The name that a pattern starts with, or NULL. */
static const Name *head_of(const Pattern *pattern) {
    return pattern->kind == PATTERN_IDENTIFIER    ? pattern->identifier.name
           : pattern->kind == PATTERN_CONSTRUCTED ? pattern->constructed.constructor.name
                                                  : NULL;
}

/* Going by the custom that only constructors have capitals. */
static bool matches_all(const Pattern *pattern) {
    const Field *field = pattern->kind == PATTERN_RECORD ? pattern->row.fields : NULL;
    while (field && matches_all(field->pattern)) {
        field = field->next;
    }
    return pattern->kind == PATTERN_TYPED     ? matches_all(pattern->typed.pattern)
           : pattern->kind == PATTERN_LAYERED ? matches_all(pattern->layered.pattern)
           : pattern->kind == PATTERN_IDENTIFIER
               ? islower((unsigned char)pattern->identifier.name->text[0])
               : pattern->kind == PATTERN_WILDCARD || (pattern->kind == PATTERN_RECORD && !field);
}

/* What comparing another arm with the caret's has found. */
typedef struct ArmComparison {
    const Name *placeholder;
    const Name *nil;
    const Name *opposite; /* The constructor in the caret's position. */
    bool is_narrower;     /* It asks for something else too. */
} ArmComparison;

static void compare(ArmComparison *comparison, const Pattern *own, const Pattern *other) {
    bool is_constructed = other->kind == PATTERN_CONSTRUCTED;
    if (other->kind == PATTERN_LAYERED) {
        compare(comparison, own, other->layered.pattern);
    } else if (head_of(own) == comparison->placeholder) {
        comparison->opposite =
            other->kind == PATTERN_LIST && !other->elements ? comparison->nil : head_of(other);
        comparison->is_narrower |= is_constructed && !matches_all(other->constructed.argument);
    } else if (own->kind == other->kind && head_of(own) && head_of(own) == head_of(other)) {
        if (is_constructed) {
            compare(comparison, own->constructed.argument, other->constructed.argument);
        }
    } else if (own->kind == PATTERN_RECORD && other->kind == PATTERN_RECORD && own->row.is_tuple) {
        const Field *theirs = other->row.fields;
        for (const Field *mine = own->row.fields; mine && theirs;
             mine = mine->next, theirs = theirs->next) {
            compare(comparison, mine->pattern, theirs->pattern);
        }
    } else {
        comparison->is_narrower |= !matches_all(other);
    }
}

static void note_covered(Look *look, const Rule *own, const Rule *other) {
    ArmComparison comparison = {.placeholder = look->placeholder, .nil = look->nil};
    const Pattern *theirs = other->patterns;
    for (const Pattern *mine = own->patterns; mine && theirs;
         mine = mine->next, theirs = theirs->next) {
        compare(&comparison, mine, theirs);
    }
    if (comparison.opposite && !comparison.is_narrower) {
        table_put(&look->found.covered, comparison.opposite, NULL, look);
    }
}

static void look_at_match(Visitor *visitor, const Expression *expression) {
    ExpressionKind kind = expression->kind;
    if (kind != EXPRESSION_CASE && kind != EXPRESSION_FN && kind != EXPRESSION_HANDLE) {
        return;
    }
    const Rule *own = expression->matching.match->rules;
    while (own && !holds_caret(visitor, own->head)) {
        own = own->next;
    }
    for (const Rule *other = expression->matching.match->rules; own && other; other = other->next) {
        if (other != own) {
            note_covered(visitor->context, own, other);
        }
    }
}

static void look_at_declaration(Visitor *visitor, const Declaration *declaration) {
    Look *look = visitor->context;
    const ValueBinding *at =
        declaration->kind == DECLARATION_FUNCTION ? declaration->value.bindings : NULL;
    for (; at; at = at->next) {
        if (holds_caret(visitor, at->expression->span)) {
            look->found.function = head_of(at->pattern);
        }
    }
}

Surroundings surroundings_find(const Document *document, const Source *source, const Cursor *cursor,
                               const Name *placeholder) {
    Look look = {placeholder,
                 names_intern_text(&document->session->names, "nil"),
                 {.is_label = cursor->previous == TOKEN_HASH}};
    traverse(document, (Place){source, {cursor->word.start, cursor->word.start + 1}},
             &(Visitor){&look, .declaration = look_at_declaration, .expression = look_at_match,
                        .record = look_at_record});
    return look.found;
}

static void list_row(Visitor *visitor, const Row *row, RowKind kind) {
    (void)kind;
    for (const Field *field = row->fields; field; field = field->next) {
        VECTOR_PUSH((LabelList *)visitor->context, field->label.name);
    }
}

static void list_selector(Visitor *visitor, const Expression *expression) {
    if (expression->kind == EXPRESSION_SELECTOR && !expression->selector->number) {
        VECTOR_PUSH((LabelList *)visitor->context, expression->selector);
    }
}

LabelList surroundings_labels(const Document *document, const Source *source) {
    LabelList labels = {0};
    traverse(document, whole_of(source),
             &(Visitor){&labels, .expression = list_selector, .record = list_row});
    return labels;
}

void surroundings_release(Surroundings *surroundings) {
    table_release(&surroundings->written);
    table_release(&surroundings->covered);
}
