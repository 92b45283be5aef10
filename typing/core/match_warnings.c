#include "typing/core/match_warnings.h"

#include "typing/core/hints.h"
#include "typing/core/missing_cases.h"
#include "typing/support/limits.h"

static bool is_clausal(const Match *match) {
    return match->rules->name.end > match->rules->name.start;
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

static void warn_of_missing_cases(Checker *checker, const Match *match, Rows rows,
                                  Coverage coverage) {
    Reaction reaction = reaction_to_gap(checker, rows);
    if (reaction == REACT_IGNORE) {
        return;
    }
    Diagnostic *warning =
        checker_react(checker, reaction, CODE_INEXHAUSTIVE_MATCH, match->keyword,
                      "%s`%s` has no %s for %s", is_clausal(match) ? "" : "this ",
                      checker_quote(checker, match->keyword), is_clausal(match) ? "clause" : "arm",
                      missing_cases_list(checker, rows.covers, rows.count, rows.width, coverage));
    if (warning && checker->options.drafts_fixes) {
        missing_cases_offer(checker, warning, match, rows.covers, rows.count);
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

static void warn_of_redundant_rules(Checker *checker, CheckedMatch *checked, Rows rows,
                                    const bool *is_reached) {
    const Match *match = checked->match;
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
        if (is_first && warning && !idle_variables_blame(checker, &checked->idle, index, warning) &&
            match->enclosing) {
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

static void warn_of_coverage(Checker *checker, CheckedMatch *checked) {
    const Match *match = checked->match;
    Rows rows = {checked->site, checked->covers, checked->rule_count, match->arity};
    Coverage coverage = analyze(checker, rows);
    if (coverage.verdict == COVERAGE_TOO_COMPLEX) {
        warn_of_complexity(checker, match->keyword);
    } else if (coverage.verdict != COVERAGE_UNKNOWN) {
        if (coverage.verdict == COVERAGE_INEXHAUSTIVE && !checked->may_have_lost_arms) {
            warn_of_missing_cases(checker, match, rows, coverage);
        }
        warn_of_redundant_rules(checker, checked, rows, coverage.is_reached);
    }
    arena_clear(&checker->coverage_arena);
}

void warn_of_match(Checker *checker, CheckedMatch *checked) {
    if (checker->state.is_muted || !checked->rule_count) {
        return;
    }
    if (checked->rule_count > 1 || !matches_everything(checked->covers, checked->match->arity)) {
        warn_of_coverage(checker, checked);
    }
    idle_variables_warn(checker, &checked->idle, checked->match);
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
                      pattern->span, "this pattern does not match %s",
                      missing_cases_list(checker, &cover, 1, 1, coverage));
    }
    if (coverage.verdict <= COVERAGE_INEXHAUSTIVE) {
        warn_of_alternatives(checker, cover, SITE_BINDING);
    }
    arena_clear(&checker->coverage_arena);
}
