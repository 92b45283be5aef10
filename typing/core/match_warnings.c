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

/* The patterns of a match or of a `val`. */
typedef struct Rows {
    PatternSite site;
    const Cover *const *covers;
    size_t count;
    uint32_t width;
} Rows;

static Coverage analyze(Checker *checker, Rows rows) {
    return coverage_analyze(&checker->coverage_arena, checker->types.names, rows.covers, rows.count,
                            rows.width);
}

/* For rows that are inexhaustive. A handler passes on what it does not match, and a `val` at top
 * level fails at once. */
static Reaction reaction_to_gap(Checker *checker, Rows rows) {
    bool is_harmless = rows.site == SITE_HANDLER ||
                       (rows.site == SITE_BINDING && checker->state.nesting == AT_TOP_LEVEL);
    Reaction reaction = checker_reaction(checker, CONCERN_INEXHAUSTIVE + rows.site,
                                         is_harmless ? REACT_IGNORE : REACT_WARN);
    bool excuses_exceptions =
        checker_reaction(checker, CONCERN_MISSING_EXCEPTIONS + rows.site,
                         rows.site == SITE_HANDLER ? REACT_IGNORE : REACT_WARN) == REACT_IGNORE;
    return reaction != REACT_IGNORE && excuses_exceptions &&
                   coverage_lacks_only_exceptions(&checker->coverage_arena, checker->types.names,
                                                  rows.covers, rows.count, rows.width)
               ? REACT_IGNORE
               : reaction;
}

static Reaction reaction_to_redundancy(const Checker *checker, PatternSite site) {
    return checker_reaction(checker, CONCERN_REDUNDANT + site, REACT_WARN);
}

static void warn_of_missing_case(Checker *checker, const Match *match, Rows rows,
                                 Coverage coverage) {
    Reaction reaction = reaction_to_gap(checker, rows);
    if (reaction == REACT_IGNORE) {
        return;
    }
    const char *keyword = checker_quote(checker, match->keyword);
    const char *example = example_text(checker, coverage, match->arity, match->arity > 1);
    Diagnostic *warning = checker_react(
        checker, reaction, CODE_INEXHAUSTIVE_MATCH, match->keyword, "%s`%s` has no %s for `%s`",
        is_clausal(match) ? "" : "this ", keyword, is_clausal(match) ? "clause" : "arm", example);
    if (warning && checker->options.keeps_facts) {
        offer_missing_cases(checker, warning, match, rows.covers, rows.count);
    }
}

static void warn_of_alternatives(Checker *checker, const Cover *cover, PatternSite site) {
    for (uint32_t i = 0; cover && i < cover->count; i++) {
        if (cover->kind == COVER_ALTERNATIVES && !cover->alternatives[i].is_reached) {
            checker_react(
                checker, reaction_to_redundancy(checker, site), CODE_REDUNDANT_MATCH,
                cover->alternatives[i].span,
                "this alternative is never used: what comes before it matches all that it "
                "does");
        } else {
            warn_of_alternatives(checker, cover->parts[i], site);
        }
    }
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

static void warn_of_redundant_rules(Checker *checker, const Match *match, Rows rows,
                                    const bool *is_reached) {
    enum { MOST_RULES_SEARCHED = 64 };
    bool is_first = true;
    size_t index = 0;
    for (const Rule *rule = match->rules; rule; rule = rule->next, index++) {
        for (uint32_t i = 0; is_reached[index] && i < rows.width; i++) {
            warn_of_alternatives(checker, rows.covers[index * rows.width + i], rows.site);
        }
        if (is_reached[index]) {
            continue;
        }
        Diagnostic *warning = checker_react(
            checker, reaction_to_redundancy(checker, rows.site), CODE_REDUNDANT_MATCH, rule->head,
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

void warn_of_match(Checker *checker, const Match *match, PatternSite site,
                   const Cover *const *covers, size_t rule_count, bool may_have_lost_arms) {
    if (checker->state.is_muted || !rule_count ||
        (rule_count == 1 && matches_everything(covers, match->arity))) {
        return;
    }
    Rows rows = {site, covers, rule_count, match->arity};
    Coverage coverage = analyze(checker, rows);
    if (coverage.verdict == COVERAGE_TOO_COMPLEX) {
        warn_of_complexity(checker, match->keyword);
    } else if (coverage.verdict != COVERAGE_UNKNOWN) {
        if (coverage.verdict == COVERAGE_INEXHAUSTIVE && !may_have_lost_arms) {
            warn_of_missing_case(checker, match, rows, coverage);
        }
        warn_of_redundant_rules(checker, match, rows, coverage.is_reached);
    }
    arena_clear(&checker->coverage_arena);
}

void warn_of_binding(Checker *checker, const Pattern *pattern, const Cover *cover) {
    if (!cover || checker->state.is_muted) {
        return;
    }
    Rows rows = {SITE_BINDING, &cover, 1, 1};
    Coverage coverage = analyze(checker, rows);
    if (coverage.verdict == COVERAGE_TOO_COMPLEX && checker->state.nesting != AT_TOP_LEVEL) {
        warn_of_complexity(checker, pattern->span);
    } else if (coverage.verdict == COVERAGE_INEXHAUSTIVE) {
        checker_react(checker, reaction_to_gap(checker, rows), CODE_INEXHAUSTIVE_MATCH,
                      pattern->span, "this pattern does not match `%s`",
                      example_text(checker, coverage, 1, false));
    }
    if (coverage.verdict <= COVERAGE_INEXHAUSTIVE) {
        warn_of_alternatives(checker, cover, SITE_BINDING);
    }
    arena_clear(&checker->coverage_arena);
}
