#include "typing/analysis/repair/recursion.h"

#include "typing/analysis/queries/traversal.h"

#include <string.h>

typedef struct Function {
    const Name *name;
    uint32_t arity;
    const char *text;
    const Rule *rule; /* If not NULL, only a call with this clause's own arguments counts. */
} Function;

static bool is_skipped(char byte) {
    return byte && strchr(" \t\r\n()", byte);
}

static bool have_same_text(const char *text, Span left, Span right) {
    for (;; left.start++, right.start++) {
        while (left.start < left.end && is_skipped(text[left.start])) {
            left.start++;
        }
        while (right.start < right.end && is_skipped(text[right.start])) {
            right.start++;
        }
        if (left.start == left.end || right.start == right.end ||
            text[left.start] != text[right.start]) {
            return left.start == left.end && right.start == right.end;
        }
    }
}

static bool is_call(const Function *function, const Expression *call) {
    const Expression *head = call;
    Span arguments = call->span;
    for (uint32_t i = 0; i < function->arity; i++, head = head->apply.function) {
        if (head->kind != EXPRESSION_APPLY) {
            return false;
        }
        arguments.start = head->apply.argument->span.start;
    }
    if (head->kind != EXPRESSION_IDENTIFIER || head->identifier.qualifiers ||
        head->identifier.name != function->name) {
        return false;
    }
    if (!function->rule) {
        return true;
    }
    /* `loop ()` waits for an effect. */
    Span parameters = {function->rule->patterns->span.start, function->rule->head.end};
    return have_same_text(function->text, parameters, arguments) &&
           !have_same_text(function->text, parameters, (Span){0, 0});
}

static bool calls(const Function *function, const Expression *expression);

/* One branch that repeats its own call is endless. Other calls are so only if every branch has one.
 */
static bool branches_call(const Function *function, bool first, bool second) {
    return function->rule ? first || second : first && second;
}

/* An arm may bind the arguments' names anew, so none counts as repeating a call. */
static bool arms_call(const Function *function, const Rule *rules) {
    while (rules && !function->rule && calls(function, rules->body)) {
        rules = rules->next;
    }
    return !rules && !function->rule;
}

static bool any_calls(const Function *function, const Expression *expression) {
    bool result = false;
    for (const Field *field = expression->kind == EXPRESSION_RECORD ? expression->row.fields : NULL;
         field; field = field->next) {
        result |= calls(function, field->expression);
    }
    for (const Expression *element = expression->kind == EXPRESSION_RECORD ? NULL
                                                                           : expression->elements;
         element; element = element->next) {
        result |= calls(function, element);
    }
    return result;
}

static bool calls(const Function *function, const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_APPLY:
        return is_call(function, expression) || calls(function, expression->apply.function) ||
               calls(function, expression->apply.argument);
    case EXPRESSION_RECORD:
    case EXPRESSION_LIST:
    case EXPRESSION_SEQUENCE:
        return any_calls(function, expression);
    case EXPRESSION_TYPED:
        return calls(function, expression->typed.expression);
    case EXPRESSION_LET: /* It may declare the arguments' names anew. */
        return !function->rule && calls(function, expression->let.body);
    case EXPRESSION_ANDALSO:
    case EXPRESSION_ORELSE:
        return calls(function, expression->logical.left) ||
               (function->rule && calls(function, expression->logical.right));
    case EXPRESSION_IF:
        return calls(function, expression->conditional.condition) ||
               branches_call(function, calls(function, expression->conditional.consequent),
                             calls(function, expression->conditional.alternative));
    case EXPRESSION_CASE:
        return calls(function, expression->matching.subject) ||
               arms_call(function, expression->matching.match->rules);
    default:
        return false;
    }
}

/* The binding's spans count from `text`. */
static bool is_endless(const ValueBinding *binding, const char *text) {
    if (!binding->is_recursive || binding->pattern->kind != PATTERN_IDENTIFIER ||
        binding->expression->kind != EXPRESSION_FN) {
        return false;
    }
    const Match *match = binding->expression->matching.match;
    Function function = {binding->pattern->identifier.name, match->arity, text, NULL};
    bool is_found = match->rules && arms_call(&function, match->rules);
    for (function.rule = match->rules; function.rule; function.rule = function.rule->next) {
        is_found |= function.rule->patterns && calls(&function, function.rule->body);
    }
    return is_found;
}

static void count_endless(Visitor *visitor, const Declaration *declaration) {
    size_t *count = visitor->context;
    for (const ValueBinding *at =
             declaration_binds_values(declaration) ? declaration->value.bindings : NULL;
         at; at = at->next) {
        *count += is_endless(at, visitor->range.source->text + visitor->item_start);
    }
}

size_t recursion_count_endless(const Document *document, Place range) {
    size_t count = 0;
    traverse(document, range, &(Visitor){.context = &count, .declaration = count_endless});
    return count;
}
