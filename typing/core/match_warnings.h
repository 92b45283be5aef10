/* The warnings of section 4.11: cases that are missing, and rules that are never reached. */
#pragma once

#include "typing/core/coverage.h"
#include "typing/core/idle_variables.h"

/* What checking a match has found out about its rules. */
typedef struct CheckedMatch {
    const Match *match;
    PatternSite site;
    const Cover **covers; /* A row of match->arity patterns for each rule. */
    size_t rule_count;
    IdleVariables idle;
    bool may_have_lost_arms; /* To an inner match. */
} CheckedMatch;

void warn_of_match(Checker *checker, CheckedMatch *checked);

/* For the pattern of a `val`. */
void warn_of_binding(Checker *checker, const Pattern *pattern, const Cover *cover);
