/* Finds the name that a misspelt one was most likely meant to be. Owns no memory. */
#pragma once

#include "typing/support/names.h"

typedef struct Spelling {
    const Name *written;
    const Name *best; /* NULL until a candidate comes close enough. */
    unsigned distance;
} Spelling;

Spelling spelling_start(const Name *written);

/* Accepts only a candidate that is one edit away, or differs in the case of two letters. */
Spelling spelling_start_strictly(const Name *written);

/* Of equally close candidates, the first one that starts rightly wins. */
void spelling_consider(Spelling *spelling, const Name *candidate);
