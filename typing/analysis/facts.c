#include "typing/analysis/facts.h"

static bool is_better(const Finding *best, const Fact *fact, Span span, size_t offset) {
    bool holds =
        span.start <= offset && (offset < span.end || (offset == span.end && fact->binding));
    if (!holds || span.start == span.end) {
        return false;
    }
    if (!best->fact) {
        return true;
    }
    /* A name that only touches the position loses to a name under it. */
    if (fact->binding && best->fact->binding &&
        (offset == span.end) != (offset == best->span.end)) {
        return offset < span.end;
    }
    uint32_t length = span.end - span.start;
    uint32_t best_length = best->span.end - best->span.start;
    return length < best_length || (length == best_length && fact->binding && !best->fact->binding);
}

Finding facts_at(const Document *document, const Source *source, size_t offset) {
    Finding best = {0};
    for (size_t i = 0; i < document->checking->checker.results.count; i++) {
        const CheckedItem *item = document->checking->checker.results.items[i];
        if (item->item->anchor.source != source) {
            continue;
        }
        Span extent = location_span((Location){&item->item->anchor, {0, item->item->length}});
        for (size_t j = 0; extent.start <= offset && offset <= extent.end && j < item->fact_count;
             j++) {
            const Fact *fact = &item->facts[j];
            Span span = {extent.start + fact->span.start, extent.start + fact->span.end};
            if (is_better(&best, fact, span, offset)) {
                best = (Finding){fact, item, span};
            }
        }
    }
    return best;
}
