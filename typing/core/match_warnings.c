#include "typing/core/match_warnings.h"

#include "typing/core/hints.h"
#include "typing/core/lookup.h"
#include "typing/core/missing_cases.h"
#include "typing/support/limits.h"

static bool is_clausal(const Match *match) {
    return match->rules->name.end > match->rules->name.start;
}

static const char *example_text(Checker *checker, Coverage coverage, uint32_t width,
                                bool are_arguments) {
    Buffer text = {0};
    for (uint32_t i = 0; i < width; i++) {
        buffer_append(&text, i ? " " : "");
        coverage_write_example(&text, coverage.example[i], are_arguments);
    }
    return checker_keep_text(checker, &text);
}

static Diagnostic *warn_of_missing_case(Checker *checker, const Match *match, Coverage coverage) {
    const char *keyword = checker_quote(checker, match->keyword);
    const char *example = example_text(checker, coverage, match->arity, match->arity > 1);
    return checker_report(checker, CODE_INEXHAUSTIVE_MATCH, match->keyword,
                          "%s`%s` has no %s for `%s`", is_clausal(match) ? "" : "this ", keyword,
                          is_clausal(match) ? "clause" : "arm", example);
}

/* A misspelt constructor is a variable, which matches everything. */
static bool hint_at_misspelling(Checker *checker, Diagnostic *warning, const Match *match,
                                const Rule *redundant) {
    for (const Rule *rule = match->rules; rule != redundant; rule = rule->next) {
        for (const Pattern *pattern = rule->patterns; pattern; pattern = pattern->next) {
            const Name *name =
                pattern->kind == PATTERN_IDENTIFIER && !pattern->identifier.qualifiers
                    ? pattern->identifier.name
                    : NULL;
            const Binding *binding = name ? lookup_quietly(checker, SPACE_VALUE, name) : NULL;
            if (!name || name->length < 2 || (binding && binding->status != STATUS_VARIABLE)) {
                continue;
            }
            const Name *similar = lookup_similar_constructor(checker, name);
            if (similar || binding || (name->text[0] >= 'A' && name->text[0] <= 'Z')) {
                diagnostic_relate(warning, checker_locate(checker, pattern->span),
                                  "`%s` is no constructor, so it matches everything", name->text);
                if (similar) {
                    diagnostic_suggest(warning, checker_locate(checker, pattern->span),
                                       similar->text);
                }
                return true;
            }
        }
    }
    return false;
}

static void warn_of_redundant_rules(Checker *checker, const Match *match, const bool *is_reached) {
    enum { MOST_RULES_SEARCHED = 64 };
    bool is_first = true;
    size_t index = 0;
    for (const Rule *rule = match->rules; rule; rule = rule->next, index++) {
        if (is_reached[index]) {
            continue;
        }
        Diagnostic *warning =
            checker_report(checker, CODE_REDUNDANT_MATCH, rule->head,
                           "this %s is never used: those before it match all that it does",
                           is_clausal(match) ? "clause" : "arm");
        if (is_first && index < MOST_RULES_SEARCHED &&
            !hint_at_misspelling(checker, warning, match, rule) && match->enclosing) {
            hint_at_taken_arm(checker, warning, match);
        }
        is_first = false;
    }
}

static void warn_of_complexity(Checker *checker, Span span) {
    checker_report(
        checker, CODE_MATCH_TOO_COMPLEX, span,
        "looking for missing and redundant cases here would go past the limit of %d steps",
        LIMIT_MATCH_STEPS);
}

static bool matches_everything(const Cover *const *row, uint32_t width) {
    for (uint32_t i = 0; i < width; i++) {
        if (row[i]) {
            return false;
        }
    }
    return true;
}

void warn_of_match(Checker *checker, const Match *match, const Cover *const *covers,
                   size_t rule_count, bool must_be_exhaustive) {
    if (checker->is_muted || !rule_count ||
        (rule_count == 1 && (!must_be_exhaustive || matches_everything(covers, match->arity)))) {
        return;
    }
    Coverage coverage = coverage_analyze(&checker->coverage_arena, checker->types.names, covers,
                                         rule_count, match->arity);
    if (coverage.verdict == COVERAGE_TOO_COMPLEX) {
        warn_of_complexity(checker, match->keyword);
    } else if (coverage.verdict != COVERAGE_UNKNOWN) {
        if (coverage.verdict == COVERAGE_INEXHAUSTIVE && must_be_exhaustive) {
            Diagnostic *warning = warn_of_missing_case(checker, match, coverage);
            if (warning && checker->options.keeps_facts) {
                offer_missing_cases(checker, warning, match, covers, rule_count);
            }
        }
        warn_of_redundant_rules(checker, match, coverage.is_reached);
    }
    arena_clear(&checker->coverage_arena);
}

void warn_of_binding(Checker *checker, const Pattern *pattern, const Cover *cover) {
    if (!cover || checker->is_muted) {
        return;
    }
    Coverage coverage =
        coverage_analyze(&checker->coverage_arena, checker->types.names, &cover, 1, 1);
    if (coverage.verdict == COVERAGE_TOO_COMPLEX) {
        warn_of_complexity(checker, pattern->span);
    } else if (coverage.verdict == COVERAGE_INEXHAUSTIVE) {
        checker_report(checker, CODE_INEXHAUSTIVE_MATCH, pattern->span,
                       "this pattern does not match `%s`",
                       example_text(checker, coverage, 1, false));
    }
    arena_clear(&checker->coverage_arena);
}
