#include "typing/analysis/explain/experiments.h"

CheckOptions experiment_options(const Document *document, const Discipline *discipline) {
    CheckOptions options = document->sml->settings;
    options.discipline = discipline;
    options.keeps_facts = false;
    options.caret = (Caret){0};
    return options;
}

static Checking *run(const Document *document, const Discipline *discipline, size_t count,
                     bool keeps_facts) {
    CheckOptions options = experiment_options(document, discipline);
    options.is_experiment = true;
    options.restriction_count = count;
    options.keeps_facts = keeps_facts;
    return checking_try(document, options);
}

Checking *experiment_run(const Document *document, const Discipline *discipline, size_t count) {
    return run(document, discipline, count, true);
}

size_t experiment_find_culprit(const Document *document, const Discipline *discipline,
                               Location location) {
    Checking *strictest = run(document, discipline, SIZE_MAX, false);
    size_t failing =
        checking_error_at(strictest, location) ? strictest->checker.restricted.count : 0;
    checking_destroy(strictest);
    for (size_t passing_below = 0; passing_below < failing && !document_is_cancelled(document);) {
        size_t middle = passing_below + (failing - passing_below) / 2;
        Checking *trial = run(document, discipline, middle, false);
        if (checking_error_at(trial, location)) {
            failing = middle;
        } else {
            passing_below = middle + 1;
        }
        checking_destroy(trial);
    }
    return failing;
}

Location restricted_name(const Restricted *restricted) {
    const Pattern *pattern = restricted->binding->pattern;
    while (pattern->kind == PATTERN_TYPED) {
        pattern = pattern->typed.pattern;
    }
    return restricted_locate(restricted, pattern->span);
}
