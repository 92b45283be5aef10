/* Finds what the checker noted about the phrase at a position. */
#pragma once

#include "typing/analysis/checking.h"

typedef struct Finding {
    const Fact *fact; /* NULL if there is none. */
    const CheckedItem *item;
    Span span; /* From the start of the file. */
} Finding;

/* The smallest phrase that holds `offset`, or a name that ends there. */
Finding facts_at(const Document *document, const Source *source, size_t offset);

/* The results of the last analysis. There are none if it was cancelled, or for an .fw file. */
static inline size_t facts_item_count(const Document *document) {
    return document_has_sml_results(document) ? document->sml->checking->checker.results.count : 0;
}

static inline const CheckedItem *facts_item(const Document *document, size_t index) {
    return document->sml->checking->checker.results.items[index];
}

/* From the start of the file. */
static inline Span item_extent(const Item *item) {
    return location_span((Location){&item->anchor, {0, item->length}});
}

/* For the items that touch `range`: the Fact of each node, and the CheckedItem of each Item. The
 * caller releases the table. */
Table facts_index(const Document *document, const Source *source, Span range);
