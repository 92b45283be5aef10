/* Functions. One of several curried arguments becomes a worker, which takes them all at once, and a
 * chain of closures that collects them for calls which cannot use the worker. */
#include "typing/eval/translate/patterns.h"

/* A function whose parameters are settled, so that calls of it can be translated before its body.
 */
typedef struct Header {
    struct Header *next;
    const Match *match;
    Span span;
    Worker *worker;
    Lambda *lambda;
    Lambda *collector; /* NULL if it has one argument. */
} Header;

static Header *declare_header(Translator *translator, const Match *match) {
    Header *header = TRANSLATOR_NEW(translator, Header);
    Worker *worker =
        arena_allocate(&translator->arena, sizeof(Worker) + match->arity * sizeof(uint32_t));
    uint32_t parameter_count = 0;
    worker->arity = match->arity;
    for (uint32_t i = 0; i < match->arity; i++) {
        worker->spreads[i] = spread_of_column(match, i);
        parameter_count += worker->spreads[i] ? worker->spreads[i] : 1;
    }
    *header = (Header){
        NULL, match, translator->setting.span, worker, lambda_new(translator, parameter_count),
        NULL};
    header->lambda->unpacks = match->arity == 1 && parameter_count > 1;
    return header;
}

static void translate_body(Translator *translator, const Header *header) {
    Lambda *lambda = header->lambda;
    Setting outer = lambda_enter(translator, lambda);
    translator->setting.span = header->span;
    lambda->body =
        translate_match(translator, header->match, lambda->parameters, header->worker->spreads,
                        term_raise(translator, EXCEPTION_MATCH));
    translator->setting = outer;
}

Term *translate_fn(Translator *translator, const Match *match) {
    const Header *header = declare_header(translator, match);
    translate_body(translator, header);
    return term_function(translator, header->lambda);
}

static void translate_collector(Translator *translator, const Header *header) {
    const Worker *worker = header->worker;
    Setting outer = translator->setting;
    Variable **collected = ARENA_ARRAY(&translator->arena, Variable *, worker->arity);
    Lambda *lambda = header->collector;
    translator->setting.span = header->span;
    for (uint32_t i = 0;; i++) {
        lambda_enter(translator, lambda);
        collected[i] = lambda->parameters[0];
        if (i + 1 == worker->arity) {
            break;
        }
        lambda->is_partial = true;
        lambda->body = term_function(translator, lambda_new(translator, 1));
        lambda = lambda->body->lambda;
    }
    Term **arguments = ARENA_ARRAY(&translator->arena, Term *, worker->arity);
    for (uint32_t i = 0; i < worker->arity; i++) {
        arguments[i] = term_variable(translator, collected[i]);
    }
    lambda->body = call_worker(translator, worker, arguments);
    translator->setting = outer;
}

static Meaning name_header(Translator *translator, Header *header) {
    header->worker->variable = lambda_name(translator, header->lambda);
    if (header->worker->arity == 1) {
        return (Meaning){.variable = header->worker->variable};
    }
    header->collector = lambda_new(translator, 1);
    return (Meaning){.variable = lambda_name(translator, header->collector),
                     .worker = header->worker};
}

/* Only variables can match a function. */
static void define_function(Translator *translator, const Pattern *pattern, Meaning meaning) {
    pattern = strip_pattern_types(pattern);
    if (pattern->kind == PATTERN_LAYERED) {
        define_function(translator, pattern->layered.variable, meaning);
        define_function(translator, pattern->layered.pattern, meaning);
    } else if (pattern->kind == PATTERN_IDENTIFIER) {
        define_variable(translator, pattern, definition_new(translator, meaning));
    }
}

static Header *declare_headers(Translator *translator, Block *block, const ValueBinding *first) {
    Header *headers = NULL;
    Header **tail = &headers;
    const ValueBinding *end = first->is_recursive ? NULL : first->next;
    for (const ValueBinding *binding = first; binding != end; binding = binding->next) {
        const Expression *function = strip_types(binding->expression);
        translator->setting.span = function->span;
        if (function->kind == EXPRESSION_FN) {
            *tail = declare_header(translator, function->matching.match);
            define_function(translator, binding->pattern, name_header(translator, *tail));
            tail = &(*tail)->next;
        } else {
            block_do(translator, block, term_broken(translator));
        }
    }
    return headers;
}

void translate_functions(Translator *translator, Block *block, const ValueBinding *first) {
    const Header *headers = declare_headers(translator, block, first);
    Lambda *group = NULL;
    Lambda **tail = &group;
    for (const Header *header = headers; header; header = header->next) {
        translate_body(translator, header);
        *tail = header->lambda;
        tail = &header->lambda->sibling;
        if (header->collector) {
            translate_collector(translator, header);
            *tail = header->collector;
            tail = &header->collector->sibling;
        }
    }
    if (group) {
        block_fix(translator, block, group);
    }
}
