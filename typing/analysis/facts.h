/* Finds what the checker noted about the phrase at a position. Owns no memory. */
#pragma once

#include "typing/analysis/checking.h"

typedef struct Finding {
    const Fact *fact; /* NULL if there is none. */
    const CheckedItem *item;
    Span span; /* From the start of the file. */
} Finding;

/* The smallest phrase that holds `offset`, or a name that ends there. */
Finding facts_at(const Document *document, const Source *source, size_t offset);
