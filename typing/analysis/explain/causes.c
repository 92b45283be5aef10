#include "typing/analysis/explain/causes.h"

#include "typing/analysis/explain/experiments.h"
#include "typing/analysis/files.h"
#include "typing/analysis/settings.h"

#include <stdio.h>
#include <string.h>

/* Finding a binding takes several runs, so only so many errors get one. */
enum { MOST_TRACED = 4, MOST_EXPLAINED = 64 };

typedef VECTOR(Diagnostic *) Errors;

static bool could_have_cause(const Diagnostic *diagnostic) {
    return diagnostic->code == CODE_SIGNATURE_MISMATCH ||
           (diagnostic->code >= CODE_TYPE_MISMATCH && diagnostic->code <= CODE_TYPE_VARIABLE_SCOPE);
}

static Errors find_suspects(const Document *document) {
    Errors suspects = {0};
    const Checker *checker = &document->sml->checking->checker;
    for (size_t i = 0; checker->state.tallies.errors && i < checker->results.count; i++) {
        const CheckedItem *item = checker->results.items[i];
        for (Diagnostic *error = item->diagnostics.first; error && item->is_suspect;
             error = error->next) {
            if (could_have_cause(error) && suspects.count < MOST_EXPLAINED &&
                file_reports(file_of(location_source(error->location)))) {
                VECTOR_PUSH(&suspects, error);
            }
        }
    }
    return suspects;
}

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

static void offer_eta_expansion(Diagnostic *error, const Restricted *culprit, const char *name) {
    const Expression *right = culprit->binding->expression;
    char parameter[16];
    choose_parameter(restricted_locate(culprit, right->span), parameter);
    bool is_tight = (right->kind == EXPRESSION_APPLY && !right->is_infix) ||
                    right->kind == EXPRESSION_LET || right->kind == EXPRESSION_IDENTIFIER;
    diagnostic_hint(error,
                    "`fn %s => ... %s` would make `%s` a value, but repeat the effects of its "
                    "right side at each call",
                    parameter, parameter, name);
    diagnostic_fix(error, "Eta-expand `%s` (repeats its effects at each call)", name);
    diagnostic_edit(error, restricted_locate(culprit, (Span){right->span.start, right->span.start}),
                    "fn %s => %s", parameter, is_tight ? "" : "(");
    diagnostic_edit(error, restricted_locate(culprit, (Span){right->span.end, right->span.end}),
                    "%s %s", is_tight ? "" : ")", parameter);
}

static void blame(Document *document, Diagnostic *error, Checking *trial) {
    const Discipline *discipline = document->sml->settings.discipline;
    const Restricted *culprit =
        &trial->checker.restricted.items[trial->checker.options.restriction_count - 1];
    const char *name = location_quote(restricted_name(culprit), &document->arena);
    name = *name ? name : "it";
    if (discipline->of_values != GENERALIZE_ALL) {
        diagnostic_note(error, "why",
                        "%s kept `%s` monomorphic, because its type has an imperative variable",
                        discipline->title, name);
        diagnostic_relate(error, restricted_name(culprit), "`%s` is not generalised here", name);
        diagnostic_summarize(error, "`%s` is monomorphic: its type is imperative", name);
    } else {
        const char *form = describe_right_side(culprit->binding->expression);
        diagnostic_note(
            error, "why", "%s kept `%s` monomorphic, because its right side is %s%s",
            discipline->title, name, form,
            discipline->has_imperative_variables ? " and its type has an imperative variable" : "");
        diagnostic_relate(error, restricted_locate(culprit, culprit->binding->expression->span),
                          "this is not a value, so `%s` is not generalised", name);
        diagnostic_summarize(error, "`%s` is monomorphic: %s", name,
                             discipline->has_imperative_variables ? "imperative, and not a value"
                                                                  : "not a value");
    }
    diagnostic_note(error, "rule", "%s", discipline->summary);
    if (discipline->of_values == GENERALIZE_ALL && !culprit->is_value &&
        type_head(&trial->checker.types, culprit->type)->kind == TYPE_FUNCTION) {
        offer_eta_expansion(error, culprit, name);
    }
}

static void trace_to_binding(Document *document, Diagnostic *error) {
    const Discipline *discipline = document->sml->settings.discipline;
    size_t count = experiment_find_culprit(document, discipline, error->location);
    if (!count) {
        diagnostic_note(error, "why", "%s tells imperative type variables from applicative ones",
                        discipline->title);
        return;
    }
    Checking *trial = experiment_run(document, discipline, count);
    if (trial->checker.restricted.count >= count) {
        blame(document, error, trial);
    }
    checking_destroy(trial);
}

/* One run under each discipline, and one for soundness. */
typedef struct Verdicts {
    Checking **runs; /* NULL for the document's own. */
    Checking *probe;
} Verdicts;

static bool is_unsound(const Discipline *discipline) {
    return discipline->of_non_values == GENERALIZE_ALL;
}

/* Whether another discipline's run rejects the same declaration where the document's does not. */
static bool objects_nearby(const Document *document, const Checking *run, const Diagnostic *error) {
    for (size_t i = 0; i < run->checker.results.count; i++) {
        const Diagnostic *other = run->checker.results.items[i]->diagnostics.first;
        for (; other; other = other->next) {
            if (other->severity == SEVERITY_ERROR &&
                other->location.anchor == error->location.anchor &&
                !checking_error_at(document->sml->checking, other->location)) {
                return true;
            }
        }
    }
    return false;
}

/* Lists the disciplines that do not report the error, and offers those that are safe to choose. */
static void name_alternatives(Document *document, Diagnostic *error, const Verdicts *verdicts) {
    VECTOR(const char *) names = {0};
    const char *unsound = NULL;
    bool do_all_accept = true;
    for (size_t i = 0; i < discipline_count(); i++) {
        const Discipline *other = discipline_at(i);
        if (!verdicts->runs[i] || checking_error_at(verdicts->runs[i], error->location) ||
            objects_nearby(document, verdicts->runs[i], error)) {
            continue;
        }
        do_all_accept &= !checking_error_at(verdicts->runs[i], (Location){0});
        if (is_unsound(other) && checking_error_at(verdicts->probe, error->location)) {
            unsound = other->name;
            continue;
        }
        VECTOR_PUSH(&names, other->name);
        if (!document->options.forced && !is_unsound(other)) {
            settings_offer_discipline(document, error, other);
        }
    }
    const char *object = do_all_accept ? "the program" : "this";
    Buffer text = {0};
    for (size_t i = 0; i < names.count; i++) {
        buffer_format(&text, "%s%s",
                      !i                    ? ""
                      : i + 1 < names.count ? ", "
                                            : " and ",
                      names.items[i]);
    }
    if (names.count) {
        buffer_format(&text, " accept%s %s%s", names.count == 1 ? "s" : "", object,
                      unsound ? "; " : "");
    }
    if (unsound) {
        buffer_format(&text, "%s accepts %s, but unsoundly", unsound,
                      names.count ? "it too" : object);
    }
    if (text.length) {
        diagnostic_note(error, "note", "%s", buffer_text(&text));
    }
    buffer_release(&text);
    VECTOR_RELEASE(&names);
}

static void explain(Document *document, const Errors *errors, Verdicts *verdicts) {
    verdicts->probe =
        checking_try(document, experiment_options(document, discipline_soundness_probe()));
    for (size_t i = 0; i < discipline_count(); i++) {
        if (!verdicts->runs[i] && discipline_at(i) != document->sml->settings.discipline) {
            verdicts->runs[i] =
                checking_try(document, experiment_options(document, discipline_at(i)));
        }
    }
    for (size_t i = 0; i < errors->count && !document_is_cancelled(document); i++) {
        if (i < MOST_TRACED) {
            trace_to_binding(document, errors->items[i]);
        }
        name_alternatives(document, errors->items[i], verdicts);
    }
    checking_destroy(verdicts->probe);
}

void explain_causes(Document *document) {
    Errors errors =
        is_unsound(document->sml->settings.discipline) ? (Errors){0} : find_suspects(document);
    if (!errors.count) {
        return;
    }
    /* What the most lenient discipline reports too is no discipline's doing. */
    Verdicts verdicts = {memory_zeroed(discipline_count(), sizeof(Checking *)), NULL};
    size_t lenient = 0;
    while (!is_unsound(discipline_at(lenient))) {
        lenient++;
    }
    verdicts.runs[lenient] =
        checking_try(document, experiment_options(document, discipline_at(lenient)));
    size_t count = 0;
    for (size_t i = 0; i < errors.count; i++) {
        if (!checking_error_at(verdicts.runs[lenient], errors.items[i]->location)) {
            errors.items[count++] = errors.items[i];
        }
    }
    errors.count = count;
    if (count && document->is_compared) {
        trace_to_binding(document, errors.items[0]);
    } else if (count) {
        explain(document, &errors, &verdicts);
    }
    for (size_t i = 0; i < discipline_count(); i++) {
        if (verdicts.runs[i]) {
            checking_destroy(verdicts.runs[i]);
        }
    }
    free(verdicts.runs);
    VECTOR_RELEASE(&errors);
}
