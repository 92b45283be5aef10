/* Matches (rules 13 and 14), and the three forms that have one. */
#include "typing/core/check.h"
#include "typing/core/hints.h"
#include "typing/core/match_warnings.h"

/* What a match's rules must agree on. Where the context says nothing, the first rule that does
 * becomes the origin of the expectation. */
typedef struct Agreement {
    Expectation *arguments; /* One for each pattern of a rule. */
    Expectation result;
} Agreement;

static void check_body(Checker *checker, const Rule *rule, Expectation *result) {
    if (!rule->result) {
        check_expression(checker, rule->body, result);
        return;
    }
    Type *type = check_type(checker, rule->result);
    check_fit(checker, &(Expression){.span = rule->result->span}, type, result);
    Expectation annotated = expectation_of(type, REASON_ANNOTATION, rule->result->span);
    check_expression(checker, rule->body, &annotated);
}

/* Returns the first mismatch of a pattern, or NULL. */
static Diagnostic *check_patterns(Checker *checker, const Rule *rule, Expectation *arguments,
                                  const Cover **covers) {
    PatternContext context = {scope_mark(&checker->scope), "this pattern", false, true, NULL};
    for (const Pattern *pattern = rule->patterns; pattern; pattern = pattern->next, arguments++) {
        bool is_informed = expectation_is_informative(arguments);
        *covers++ = check_pattern(checker, &context, pattern, arguments);
        if (!is_informed) {
            *arguments = expectation_of(arguments->type, REASON_FIRST_PATTERN, pattern->span);
        }
    }
    return context.mismatch;
}

static size_t count_rules(const Match *match) {
    size_t count = 0;
    for (const Rule *rule = match->rules; rule; rule = rule->next) {
        count++;
    }
    return count;
}

/* Rules 13 and 14. */
static void check_match(Checker *checker, const Match *match, Agreement *agreement,
                        PatternSite site) {
    CheckedMatch checked = {.match = match, .site = site};
    checked.covers =
        ARENA_ARRAY(&checker->scratch, const Cover *, count_rules(match) * match->arity);
    size_t mark = scope_mark(&checker->scope);
    uint32_t taken_arms = checker->state.tallies.taken_arms;
    bool was_muted = checker->state.is_muted;
    const Cover **row = checked.covers;
    for (const Rule *rule = match->rules; rule; rule = rule->next, row += match->arity) {
        Diagnostic *mismatch = check_patterns(checker, rule, agreement->arguments, row);
        if (mismatch && match->enclosing && rule != match->rules) {
            hint_at_taken_arm(checker, mismatch, match);
            checker->state.tallies.taken_arms++;
            checker->state.is_muted = true;
        }
        bool is_informed = expectation_is_informative(&agreement->result);
        check_body(checker, rule, &agreement->result);
        if (!is_informed) {
            Reason reason = rule->name.end ? REASON_FIRST_CLAUSE : REASON_FIRST_ARM;
            agreement->result = expectation_of(agreement->result.type, reason, rule->body->span);
        }
        idle_variables_note(checker, &checked.idle, checked.rule_count++, mark);
        scope_restore(&checker->scope, mark);
    }
    checked.may_have_lost_arms = checker->state.tallies.taken_arms != taken_arms;
    warn_of_match(checker, &checked);
    checker->state.is_muted = was_muted;
}

Type *check_curried_type(Checker *checker, uint32_t arity) {
    Type *type = type_variable(&checker->types, 0);
    while (arity--) {
        type = type_function(&checker->types, type_variable(&checker->types, 0), type);
    }
    return type;
}

static bool takes_arguments(Checker *checker, Type *type, uint32_t arity) {
    for (; arity; arity--, type = type->parts[1]) {
        type = type_head(&checker->types, type);
        if (type->kind != TYPE_FUNCTION) {
            return false;
        }
    }
    return true;
}

/* Rule 12. */
Type *check_function(Checker *checker, const Expression *function, Expectation *expected) {
    const Match *match = function->matching.match;
    bool is_expected = expected && takes_arguments(checker, expected->type, match->arity);
    Expectation whole = {0};
    if (!is_expected) {
        whole.type = check_curried_type(checker, match->arity);
    }
    Expectation *source = is_expected ? expected : &whole;
    Agreement agreement = {ARENA_ARRAY(&checker->scratch, Expectation, match->arity), {0}};
    Type *rest = source->type;
    for (uint32_t i = 0; i < match->arity; i++) {
        Type *arrow = type_head(&checker->types, rest);
        agreement.arguments[i] = expectation_part(source, arrow->count ? arrow->parts[0] : arrow);
        rest = arrow->count ? arrow->parts[1] : arrow;
    }
    agreement.result = expectation_part(source, rest);
    check_match(checker, match, &agreement, SITE_MATCH);
    return is_expected ? expected->type : check_fit(checker, function, whole.type, expected);
}

static Expectation expectation_of_result(Checker *checker, Expectation *expected) {
    return expected ? expectation_part(expected, expected->type) : expectation_open(checker);
}

/* Appendix A: a `fn` that is applied at once. */
Type *check_case(Checker *checker, const Expression *form, Expectation *expected) {
    const Expression *subject = form->matching.subject;
    Expectation of_patterns =
        expectation_of(check_expression(checker, subject, NULL), REASON_SUBJECT, subject->span);
    Agreement agreement = {&of_patterns, expectation_of_result(checker, expected)};
    check_match(checker, form->matching.match, &agreement, SITE_MATCH);
    return agreement.result.type;
}

/* Rule 10. */
Type *check_handle(Checker *checker, const Expression *form, Expectation *expected) {
    const Expression *subject = form->matching.subject;
    Expectation of_patterns = {.type = checker->primitives->types[PRIMITIVE_EXN],
                               .reason = REASON_HANDLER_PATTERN};
    Agreement agreement = {&of_patterns, expectation_of_result(checker, expected)};
    bool is_informed = expectation_is_informative(expected);
    check_expression(checker, subject, &agreement.result);
    if (!is_informed) {
        agreement.result = expectation_of(agreement.result.type, REASON_HANDLED, subject->span);
    }
    check_match(checker, form->matching.match, &agreement, SITE_HANDLER);
    return agreement.result.type;
}
