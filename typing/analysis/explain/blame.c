#include "typing/analysis/explain/blame.h"

#include <stdio.h>
#include <string.h>

static const char *describe_right_side(const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_TYPED:
        return describe_right_side(expression->typed.expression);
    case EXPRESSION_APPLY:
        return "an application";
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
                    "`fn %s => ... %s` would make `%s` a value, but repeat the effects of its "
                    "right side at each call",
                    parameter, parameter, name);
    diagnostic_fix(error, "Eta-expand `%s` (repeats its effects at each call)", name);
    diagnostic_edit(error,
                    withholding_locate(culprit, (Span){right->span.start, right->span.start}),
                    "fn %s => %s", parameter, is_tight ? "" : "(");
    diagnostic_edit(error, withholding_locate(culprit, (Span){right->span.end, right->span.end}),
                    "%s %s", is_tight ? "" : ")", parameter);
}

static void blame_binding(Document *document, Diagnostic *error, const Withholding *culprit) {
    const Discipline *discipline = document->sml->settings.discipline;
    const char *name = location_quote(withholding_name(culprit), &document->arena);
    name = *name ? name : "it";
    if (discipline->of_values != GENERALIZE_ALL) {
        diagnostic_note(error, "why",
                        "%s kept `%s` monomorphic, because its type has an imperative variable",
                        discipline->title, name);
        diagnostic_relate(error, withholding_name(culprit), "`%s` is not generalised here", name);
        diagnostic_summarize(error, "`%s` is monomorphic: its type is imperative", name);
    } else {
        const char *form = describe_right_side(culprit->binding->expression);
        diagnostic_note(
            error, "why", "%s kept `%s` monomorphic, because its right side is %s%s",
            discipline->title, name, form,
            discipline->has_imperative_variables ? " and its type has an imperative variable" : "");
        diagnostic_relate(error, withholding_locate(culprit, culprit->binding->expression->span),
                          "this is not a value, so `%s` is not generalised", name);
        diagnostic_summarize(error, "`%s` is monomorphic: %s", name,
                             discipline->has_imperative_variables ? "imperative, and not a value"
                                                                  : "not a value");
    }
    diagnostic_note(error, "rule", "%s", discipline->summary);
    if (discipline->of_values == GENERALIZE_ALL && !culprit->is_value && culprit->is_function) {
        offer_eta_expansion(error, culprit, name);
    }
}

void blame(Document *document, Diagnostic *error, const Withholding *culprit) {
    if (culprit) {
        blame_binding(document, error, culprit);
    } else {
        diagnostic_note(error, "why", "%s tells imperative type variables from applicative ones",
                        document->sml->settings.discipline->title);
    }
}
