#include "typing/analysis/explain/blame.h"

#include <stdio.h>
#include <string.h>

static const char *describe_right_side(const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_TYPED:
        return describe_right_side(expression->typed.expression);
    case EXPRESSION_APPLY:
        return "a function call";
    case EXPRESSION_LET:
        return "a `let` expression";
    case EXPRESSION_IF:
        return "an `if` expression";
    case EXPRESSION_CASE:
        return "a `case` expression";
    case EXPRESSION_SEQUENCE:
        return "a sequence";
    case EXPRESSION_IDENTIFIER:
        return "a use of a delayed variable";
    default:
        return "an expression that is not a value";
    }
}

/* A name that the text does not contain, and so cannot capture anything in it. */
static void choose_parameter(Location location, char name[static 16]) {
    Span span = location_span(location);
    char *text =
        memory_copy_text(location_source(location)->text + span.start, span.end - span.start);
    (void)snprintf(name, 16, "x");
    for (unsigned number = 1; strstr(text, name); number++) {
        (void)snprintf(name, 16, "x%u", number);
    }
    free(text);
}

static void offer_eta_expansion(Diagnostic *error, const Withholding *culprit, const char *name) {
    const Expression *right = culprit->binding->expression;
    char parameter[16];
    choose_parameter(withholding_locate(culprit, right->span), parameter);
    bool is_tight = (right->kind == EXPRESSION_APPLY && !right->is_infix) ||
                    right->kind == EXPRESSION_LET || right->kind == EXPRESSION_IDENTIFIER;
    diagnostic_hint(error,
                    "give it its argument, as in `val %s = fn %s => ... %s`; the right side then "
                    "runs at each call",
                    name, parameter, parameter);
    diagnostic_fix(error, "Eta-expand `%s` (repeats its effects at each call)", name);
    diagnostic_edit(error,
                    withholding_locate(culprit, (Span){right->span.start, right->span.start}),
                    "fn %s => %s", parameter, is_tight ? "" : "(");
    diagnostic_edit(error, withholding_locate(culprit, (Span){right->span.end, right->span.end}),
                    "%s %s", is_tight ? "" : ")", parameter);
}

static void blame_type(Diagnostic *error, const Withholding *culprit, const char *name) {
    diagnostic_note(error, "why",
                    "`%s` can have only one type, because that type has an imperative variable",
                    name);
    diagnostic_relate(error, withholding_name(culprit), "`%s` is not polymorphic", name);
    diagnostic_summarize(error, "`%s` is monomorphic: its type is imperative", name);
}

static void blame_right_side(const Discipline *discipline, Diagnostic *error,
                             const Withholding *culprit, const char *name) {
    const Expression *right = culprit->binding->expression;
    bool is_imperative = discipline->has_imperative_variables;
    diagnostic_note(error, "why",
                    "`%s` can have only one type, which its first use settles, because its right "
                    "side is %s%s",
                    name, describe_right_side(right),
                    is_imperative ? " and its type has an imperative variable" : "");
    diagnostic_relate(error, withholding_locate(culprit, right->span),
                      "this is not a value, so `%s` is not polymorphic", name);
    diagnostic_summarize(error, "`%s` is monomorphic: %s", name,
                         is_imperative ? "imperative, and not a value" : "not a value");
    if (!culprit->is_value && culprit->is_function) {
        offer_eta_expansion(error, culprit, name);
    } else {
        diagnostic_hint(error, "to use it at a second type, declare a second one");
    }
}

/* What to do comes before the theory. */
static void blame_binding(Document *document, Diagnostic *error, const Withholding *culprit) {
    const Discipline *discipline = document->sml->settings.discipline;
    const char *name = location_quote(withholding_name(culprit), &document->arena);
    name = *name ? name : "it";
    if (discipline->of_values == GENERALIZE_ALL) {
        blame_right_side(discipline, error, culprit, name);
    } else {
        blame_type(error, culprit, name);
    }
    diagnostic_note(error, "rule", "%s: %s", discipline->title, discipline->summary);
}

void blame(Document *document, Diagnostic *error, const Withholding *culprit) {
    error->is_of_discipline = true;
    if (culprit) {
        blame_binding(document, error, culprit);
    } else {
        diagnostic_note(error, "why", "%s tells imperative type variables from applicative ones",
                        document->sml->settings.discipline->title);
    }
}
