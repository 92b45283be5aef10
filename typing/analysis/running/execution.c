#include "typing/analysis/running/execution.h"

#include "typing/analysis/checking.h"
#include "typing/analysis/language.h"
#include "typing/analysis/running/translation.h"
#include "typing/fomega/fomega.h"

#include <string.h>

static bool is_before(Location left, Location right) {
    return strcmp(location_source(left)->path, location_source(right)->path) != 0 ||
           location_span(left).start <= location_span(right).start;
}

/* How closely an unsound binding's uses come before the place that went wrong. */
static int64_t nearness(const Diagnostic *unsound, Location wrong) {
    int64_t nearest = is_before(unsound->location, wrong) ? 0 : -1;
    for (const Related *use = unsound->related; use; use = use->next) {
        int64_t start = location_span(use->location).start;
        nearest = is_before(use->location, wrong) && start > nearest ? start : nearest;
    }
    return nearest;
}

static void blame(Document *document, Diagnostic *wrong) {
    const Diagnostic *culprit = NULL;
    for (const Diagnostic *at = document->own_diagnostics.first; at; at = at->next) {
        if (at->code == CODE_UNSOUND_GENERALIZATION &&
            (!culprit || nearness(at, wrong->location) > nearness(culprit, wrong->location))) {
            culprit = at;
        }
    }
    if (culprit) {
        diagnostic_relate(wrong, culprit->location,
                          "to blame: `%s` should not have been generalised",
                          location_quote(culprit->location, &document->arena));
    }
}

/* Why a program that the checker accepts cannot be run or translated; or NULL. */
static const Diagnostic *find_obstacle(Document *document) {
    if (document->sml->plan->obstacle) {
        return document->sml->plan->obstacle;
    }
    const Checker *checker = &document->sml->checking->checker;
    for (size_t i = 0; i < checker->results.count; i++) {
        if (checker->results.items[i]->unrunnable.anchor) {
            return diagnostic_add(&(DiagnosticList){0}, &document->arena, CODE_NOT_SUPPORTED,
                                  checker->results.items[i]->unrunnable,
                                  "this takes two types for one, as a compiler may; Prenex runs "
                                  "programs that keep them apart");
        }
    }
    return NULL;
}

/* NULL if the program has all the code that it needs. */
static Outcome *refusal_to_run(Document *document) {
    const Diagnostic *obstacle = find_obstacle(document);
    if (!obstacle) {
        return NULL;
    }
    Outcome *outcome = memory_zeroed(1, sizeof(Outcome));
    outcome->ending = ENDING_UNSUPPORTED;
    outcome->diagnostic = arena_copy(&outcome->arena, obstacle, sizeof *obstacle);
    return outcome;
}

Outcome *execute_sml(Document *document, Purpose purpose, const RunOptions *options) {
    Outcome *outcome = refusal_to_run(document);
    if (outcome) {
        return outcome;
    }
    document->executable = translate_document(
        document, (TranslateOptions){purpose == PURPOSE_VALUES, purpose == PURPOSE_TRACE,
                                     .cancelled = options->cancelled});
    outcome = executable_run(document->executable, options);
    if (outcome->ending == ENDING_WRONG) {
        blame(document, outcome->diagnostic);
    }
    return outcome;
}

const Outcome *document_run(Document *document, Purpose purpose, const RunOptions *options) {
    document_forget_run(document);
    return document->outcome = document->language->run(document, purpose, options);
}

static const Diagnostic *refuse(Document *document, const char *reason) {
    Anchor *anchor = ARENA_NEW(&document->arena, Anchor);
    anchor->source = document_source(document);
    return diagnostic_add(&(DiagnosticList){0}, &document->arena, CODE_NOT_SUPPORTED,
                          (Location){anchor, {0, 0}}, "%s", reason);
}

const Diagnostic *document_elaborate(Document *document, Buffer *out) {
    if (!document_is_one_file(document)) {
        return refuse(document, "elaboration covers one SML file that uses only the Core");
    }
    for (size_t i = 0; document->has_errors && i < document->diagnostics.count; i++) {
        if (document->diagnostics.items[i]->severity == SEVERITY_ERROR) {
            return document->diagnostics.items[i];
        }
    }
    const Checker *checker = &document->sml->checking->checker;
    for (size_t i = 0; i < checker->results.count; i++) {
        if (checker->results.items[i]->reliance.taken) {
            return refuse(document, "elaboration covers programs that take no two types for one");
        }
    }
    return document->has_errors || checker->state.tallies.errors
               ? refuse(document, "elaboration covers programs with no errors or unknown names")
               : fomega_elaborate(document_program(document), &document->arena, out);
}

const Diagnostic *document_convert(Document *document, bool optimize, Buffer *out) {
    return document->kind == DOCUMENT_FOMEGA
               ? fomega_write_cps(document->fomega, optimize, out)
               : refuse(document, "CPS conversion takes an .fw file; elaborate an SML "
                                  "program to get one");
}
