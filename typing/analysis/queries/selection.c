#include "typing/analysis/queries/selection.h"

#include "typing/analysis/queries/cursor.h"
#include "typing/analysis/queries/matching.h"
#include "typing/analysis/queries/traversal.h"

static int depth_change(TokenKind kind) {
    return (kind == TOKEN_LEFT_PARENTHESIS) - (kind == TOKEN_RIGHT_PARENTHESIS);
}

typedef struct Selector {
    const Document *document;
    Places places;
} Selector;

/* Moves each end over so many parentheses, if only white space lies between. */
static Span widen(const char *text, Span span, int openers, int closers) {
    for (uint32_t at = span.start;
         openers && at && (is_formatting_character(text[at - 1]) || text[at - 1] == '(');) {
        if (text[--at] == '(') {
            span.start = at;
            openers--;
        }
    }
    for (uint32_t at = span.end;
         closers && (is_formatting_character(text[at]) || text[at] == ')');) {
        if (text[at++] == ')') {
            span.end = at;
            closers--;
        }
    }
    return span;
}

/* A span leaves out the parentheses around a phrase, and so may those of its first or last part. */
static Span balance(const Document *document, Place place) {
    Lexer lexer = unit_lexer(document, unit_of(document, place.source), place.span.start);
    int depth = 0;
    int lowest = 0;
    for (Token token = lexer_next(&lexer);
         token.kind != TOKEN_END_OF_FILE && token.span.start < place.span.end;
         token = lexer_next(&lexer)) {
        depth += depth_change(token.kind);
        lowest = depth < lowest ? depth : lowest;
    }
    return widen(place.source->text, place.span, -lowest, depth - lowest);
}

static void add(Visitor *visitor, Span span, bool is_parenthesized) {
    enum { MOST_PHRASES = 200 };
    Selector *selector = visitor->context;
    Place place = visitor_place(visitor, span);
    if (span.start < span.end && spans_touch(place.span, visitor->range.span) &&
        selector->places.count < MOST_PHRASES) {
        place.span = balance(selector->document, place);
        VECTOR_PUSH(&selector->places, place);
        VECTOR_PUSH(&selector->places,
                    (Place){place.source, widen(place.source->text, place.span, is_parenthesized,
                                                is_parenthesized)});
    }
}

static void add_constructors(Visitor *visitor, const TypeBinding *types) {
    for (; types; types = types->next) {
        for (const ConstructorBinding *at = types->constructors; at; at = at->next) {
            add(visitor, span_join(at->name.span, at->type ? at->type->span : at->name.span),
                false);
        }
    }
}

static void add_declaration(Visitor *visitor, const Declaration *declaration) {
    add(visitor, declaration->span, false);
    add_constructors(visitor, declaration->kind == DECLARATION_DATATYPE
                                  ? declaration->datatype.group.datatypes
                                  : NULL);
}

static void add_specification(Visitor *visitor, const Specification *specification) {
    add(visitor, specification->span, false);
    add_constructors(visitor, specification->kind == SPECIFICATION_DATATYPE
                                  ? specification->group.datatypes
                                  : NULL);
}

static void add_structure(Visitor *visitor, const StructureSyntax *structure) {
    if (structure->kind != STRUCTURE_CONSTRAINED) {
        add(visitor, structure->span, false);
    }
}

static void add_signature(Visitor *visitor, const SignatureSyntax *signature) {
    add(visitor, signature->span, false);
}

static void add_expression(Visitor *visitor, const Expression *expression) {
    ExpressionKind kind = expression->kind;
    add(visitor, expression->span, expression->is_parenthesized);
    bool has_match = kind == EXPRESSION_CASE || kind == EXPRESSION_FN || kind == EXPRESSION_HANDLE;
    for (const Rule *rule = has_match ? expression->matching.match->rules : NULL; rule;
         rule = rule->next) {
        add(visitor, span_join(rule->head, rule->body->span), false);
    }
}

static void add_pattern(Visitor *visitor, const Pattern *pattern) {
    add(visitor, pattern->span, pattern->is_parenthesized);
}

static void add_type(Visitor *visitor, const TypeSyntax *type) {
    add(visitor, type->span, false);
}

static void add_fields(Visitor *visitor, const Row *row, RowKind kind) {
    for (const Field *field = row->fields; field; field = field->next) {
        Span value = kind == ROW_OF_TYPES      ? field->type->span
                     : kind == ROW_OF_PATTERNS ? field->pattern->span
                                               : field->expression->span;
        add(visitor, span_join(field->label.span, value), false);
    }
}

static Span word_around(const Source *source, uint32_t offset) {
    Span word = {offset, offset};
    while (word.start && is_word_part(source->text[word.start - 1])) {
        word.start--;
    }
    while (is_word_part(source->text[word.end])) {
        word.end++;
    }
    return word;
}

static int compare_lengths(const void *first, const void *second) {
    Span left = ((const Place *)first)->span;
    Span right = ((const Place *)second)->span;
    uint32_t lengths[] = {left.end - left.start, right.end - right.start};
    return lengths[0] != lengths[1] ? (lengths[0] > lengths[1]) - (lengths[0] < lengths[1])
                                    : (left.start < right.start) - (left.start > right.start);
}

static void keep_nested(Places *places) {
    qsort(places->items, places->count, sizeof(Place), compare_lengths);
    size_t kept = 1;
    for (size_t i = 1; i < places->count; i++) {
        Span inner = places->items[kept - 1].span;
        Span outer = places->items[i].span;
        if (outer.start <= inner.start && inner.end <= outer.end &&
            outer.end - outer.start > inner.end - inner.start) {
            places->items[kept++] = places->items[i];
        }
    }
    places->count = kept;
}

Places document_selections(const Document *document, const Source *source, size_t offset) {
    Selector selector = {.document = document};
    Place spans[] = {{source, word_around(source, (uint32_t)offset)},
                     {source, cursor_token(document, source, (uint32_t)offset).span}};
    VECTOR_PUSH(&selector.places, whole_of(source));
    for (size_t i = 0; i < COUNT_OF(spans); i++) {
        if (spans[i].span.start < spans[i].span.end) {
            VECTOR_PUSH(&selector.places, spans[i]);
        }
    }
    traverse(document, (Place){source, {(uint32_t)offset, (uint32_t)offset}},
             &(Visitor){&selector, add_declaration, add_specification, add_structure, add_signature,
                        add_expression, add_pattern, add_type, .record = add_fields});
    keep_nested(&selector.places);
    return selector.places;
}
