#include "typing/analysis/explain/experiments.h"

/* All the experiments on a program of this many bytes take about as long as handing them to another
 * thread would. */
enum { TINY_PROGRAM = 8 * 1024 };

bool experiments_may_begin(Document *document) {
    document->awaits_experiments =
        document->options.defers_experiments && document_size(document) > TINY_PROGRAM;
    return !document->awaits_experiments;
}

Checking *experiment_run(const Document *document, const Discipline *discipline, bool keeps_facts) {
    CheckOptions options = document->sml->settings;
    options.discipline = discipline;
    options.keeps_facts = keeps_facts;
    options.keeps_names = false;
    return checking_try(document, options);
}

Objections objections_of(const Checking *checking) {
    Objections objections = {0};
    for (size_t i = 0; i < checking->checker.results.count; i++) {
        const Diagnostic *each = checking->checker.results.items[i]->diagnostics.first;
        for (; each; each = each->next) {
            if (each->severity == SEVERITY_ERROR) {
                VECTOR_PUSH(&objections, each->location);
            }
        }
    }
    return objections;
}

Objections experiment_objections(const Document *document, const Discipline *discipline) {
    Checking *run = experiment_run(document, discipline, false);
    Objections objections = objections_of(run);
    checking_destroy(run);
    return objections;
}

bool objections_meet(const Objections *objections, Location location) {
    Span span = location_span(location);
    for (size_t i = 0; i < objections->count; i++) {
        Location other = objections->items[i];
        if (location_source(other) == location_source(location) &&
            location_span(other).start <= span.end && span.start <= location_span(other).end) {
            return true;
        }
    }
    return false;
}
