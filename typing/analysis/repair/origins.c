#include "typing/analysis/repair/origins.h"

#include "typing/analysis/queries/facts.h"
#include "typing/analysis/queries/traversal.h"
#include "typing/support/words.h"

/* A phrase, with the item that its spans count from. */
typedef struct Sighting {
    const Expression *expression;
    const Item *item;
} Sighting;

typedef struct Tracer {
    const Document *document;
    Arena *arena;
    Place place;
    Origins origins;

    /* What the traversals find. */
    Sighting culprit;
    const Expression *call; /* The innermost application that has the culprit in its argument. */
    Span name;              /* Of the binding that is looked for. */
    Sighting definition;
} Tracer;

static Place place_in(const Item *item, Span span) {
    return place_of((Location){&item->anchor, span});
}

static bool holds(Span outer, Span inner) {
    return outer.start <= inner.start && inner.end <= outer.end;
}

static void add(Tracer *tracer, Place place, bool is_expression, const char *label) {
    if (place.source != tracer->place.source || !holds(tracer->place.span, place.span)) {
        tracer->origins.items[tracer->origins.count++] = (Origin){place, label, is_expression};
    }
}

/* Facts */

static const CheckedItem *result_of(const Tracer *tracer, const Item *item) {
    for (size_t i = facts_item_count(tracer->document); i--;) {
        if (facts_item(tracer->document, i)->item == item) {
            return facts_item(tracer->document, i);
        }
    }
    return NULL;
}

static const Binding *binding_of(const Tracer *tracer, const Item *item, const void *node) {
    const CheckedItem *result = result_of(tracer, item);
    for (size_t i = 0; result && i < result->fact_count; i++) {
        if (result->facts[i].node == node) {
            const Binding *binding = result->facts[i].binding;
            return binding && location_is_in_file(binding_location(binding)) ? binding : NULL;
        }
    }
    return NULL;
}

/* Nowhere, if it has none. */
static Place first_use(const Tracer *tracer, const Item *item, const Binding *variable) {
    const CheckedItem *result = result_of(tracer, item);
    for (size_t i = 0; result && i < result->fact_count; i++) {
        if (result->facts[i].binding == variable &&
            result->facts[i].span.start != variable->location.span.start) {
            return place_in(item, result->facts[i].span);
        }
    }
    return (Place){0};
}

/* Trees */

static void seek_culprit(Visitor *visitor, const Expression *expression) {
    Tracer *tracer = visitor->context;
    Span wanted = tracer->place.span;
    Span span = visitor_place(visitor, expression->span).span;
    if (span.start == wanted.start && span.end == wanted.end && !tracer->culprit.item) {
        tracer->culprit = (Sighting){expression, visitor->item};
    } else if (expression->kind == EXPRESSION_APPLY &&
               holds(visitor_place(visitor, expression->apply.argument->span).span, wanted) &&
               !tracer->culprit.item) {
        tracer->call = expression;
    }
}

static void seek_definition(Visitor *visitor, const Declaration *declaration) {
    Tracer *tracer = visitor->context;
    for (const ValueBinding *at =
             declaration_binds_values(declaration) ? declaration->value.bindings : NULL;
         at; at = at->next) {
        if (at->pattern->kind == PATTERN_IDENTIFIER &&
            holds(visitor_place(visitor, at->pattern->span).span, tracer->name)) {
            tracer->definition = (Sighting){at->expression, visitor->item};
        }
    }
}

/* The right side of a name's `val` or `fun`. It has no expression if there is none. */
static Sighting definition_of(Tracer *tracer, const Binding *binding) {
    tracer->definition = (Sighting){0};
    if (binding) {
        Place name = place_of(binding_location(binding));
        tracer->name = name.span;
        traverse(tracer->document, name,
                 &(Visitor){.context = tracer, .declaration = seek_definition});
    }
    return tracer->definition;
}

/* The first phrase whose type is that of the whole. */
static const Expression *first_result(const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_LET:
        return first_result(expression->let.body);
    case EXPRESSION_IF:
        return first_result(expression->conditional.consequent);
    case EXPRESSION_HANDLE:
        return first_result(expression->matching.subject);
    case EXPRESSION_CASE:
        return expression->matching.match->rules
                   ? first_result(expression->matching.match->rules->body)
                   : expression;
    case EXPRESSION_SEQUENCE:
        expression = expression->elements;
        while (expression->next) {
            expression = expression->next;
        }
        return first_result(expression);
    default:
        return expression;
    }
}

/* The function of an application, and how many arguments it is given. */
static const Expression *head_of(const Expression *application, uint32_t *count) {
    for (*count = 0; application->kind == EXPRESSION_APPLY && !(*count && application->is_infix);
         ++*count) {
        application = application->apply.function;
    }
    return application;
}

static const Rule *first_clause(Sighting function) {
    bool is_function = function.expression && function.expression->kind == EXPRESSION_FN;
    return is_function ? function.expression->matching.match->rules : NULL;
}

/* The two sides */

/* Where a variable that a pattern binds has got its type. */
static Place settling_of(const Tracer *tracer, const Item *item, const Binding *variable) {
    Place use = variable->is_inferred ? first_use(tracer, item, variable) : (Place){0};
    return use.source ? use : place_of(variable->location);
}

static void trace_found(Tracer *tracer, Sighting phrase) {
    uint32_t count;
    const Expression *head = head_of(phrase.expression, &count);
    const Binding *binding = binding_of(tracer, phrase.item, head);
    Sighting definition = definition_of(tracer, binding);
    const Rule *clause = first_clause(definition);
    const char *name = binding ? binding->name->text : NULL;
    if (binding && binding->is_parameter) {
        add(tracer, settling_of(tracer, phrase.item, binding), false,
            arena_format(tracer->arena, "`%s` gets its type here", name));
    } else if (clause && count >= definition.expression->matching.match->arity) {
        Span result = clause->result ? clause->result->span : first_result(clause->body)->span;
        add(tracer, place_in(definition.item, result), !clause->result,
            arena_format(tracer->arena, "the result of `%s` gets its type here", name));
    } else if (definition.expression && !clause) {
        add(tracer, place_in(definition.item, first_result(definition.expression)->span), true,
            arena_format(tracer->arena, "`%s` gets its type here", name));
    } else if (binding && binding->status == STATUS_VARIABLE) {
        add(tracer, place_of(binding_location(binding)), false,
            arena_format(tracer->arena, "`%s` is declared here", name));
    }
}

/* The part of a parameter that takes the culprit. */
static const Pattern *parameter_for(const Tracer *tracer, const Pattern *pattern,
                                    const Expression *argument) {
    if (pattern->kind != PATTERN_RECORD || argument->kind != EXPRESSION_RECORD ||
        !argument->row.is_tuple) {
        return pattern;
    }
    const Field *part = pattern->row.fields;
    for (const Field *field = argument->row.fields; field && part;
         field = field->next, part = part->next) {
        if (holds(field->expression->span, tracer->culprit.expression->span)) {
            return parameter_for(tracer, part->pattern, field->expression);
        }
    }
    return pattern;
}

static void trace_expected(Tracer *tracer) {
    const Expression *call = tracer->call;
    uint32_t count;
    const Binding *function = binding_of(tracer, tracer->culprit.item, head_of(call, &count));
    Sighting definition = definition_of(tracer, function);
    const Pattern *pattern = first_clause(definition) ? first_clause(definition)->patterns : NULL;
    for (; pattern && count > 1; count--) {
        pattern = pattern->next;
    }
    const Expression *left = call->is_infix ? call->apply.argument->row.fields->expression : NULL;
    if (pattern) {
        pattern = parameter_for(tracer, pattern, call->apply.argument);
        const Binding *variable = pattern->kind == PATTERN_IDENTIFIER
                                      ? binding_of(tracer, definition.item, pattern)
                                      : NULL;
        add(tracer,
            variable && variable->is_parameter ? settling_of(tracer, definition.item, variable)
                                               : place_in(definition.item, pattern->span),
            false,
            arena_format(tracer->arena, "this decides what `%s` expects", function->name->text));
    } else if (left && !function && left->span.end < tracer->culprit.expression->span.start &&
               is_among(call->apply.function->identifier.name->text,
                        "= <> < > <= >= + - * div mod :: @ :=")) {
        add(tracer, place_in(tracer->culprit.item, left->span), true,
            "the other operand decides what is expected");
    }
}

Origins origins_find(const Document *document, Place place, Arena *arena) {
    Tracer tracer = {.document = document, .arena = arena, .place = place};
    traverse(document, place, &(Visitor){.context = &tracer, .expression = seek_culprit});
    if (tracer.culprit.item) {
        trace_found(&tracer, tracer.culprit);
    }
    if (tracer.culprit.item && tracer.call) {
        trace_expected(&tracer);
    }
    return tracer.origins;
}
