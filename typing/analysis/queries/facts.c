#include "typing/analysis/queries/facts.h"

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
    for (size_t i = 0; i < facts_item_count(document); i++) {
        const CheckedItem *item = facts_item(document, i);
        if (item->item->anchor.source != source) {
            continue;
        }
        Span extent = item_extent(item->item);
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

Table facts_index(const Document *document, const Source *source, Span range) {
    Table index = {0};
    for (size_t i = 0; i < facts_item_count(document); i++) {
        const CheckedItem *item = facts_item(document, i);
        if (item->item->anchor.source != source || item_extent(item->item).end < range.start ||
            item_extent(item->item).start > range.end) {
            continue;
        }
        table_put(&index, item->item, NULL, (void *)item);
        for (size_t j = 0; j < item->fact_count; j++) {
            if (item->facts[j].node) {
                table_put(&index, item->facts[j].node, NULL, (void *)&item->facts[j]);
            }
        }
    }
    return index;
}
