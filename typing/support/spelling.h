/* Finds the name that a misspelt one was most likely meant to be. Owns no memory. */
#pragma once

#include "typing/support/names.h"

#include <stdbool.h>

typedef struct Spelling {
    const Name *written;
    const Name *best; /* NULL until a candidate comes close enough. */
    unsigned distance;
} Spelling;

/* Distances are in half edits, so that a change of case can cost less than another letter. */
enum { SPELLING_EDIT = 2, SPELLING_FAR = 1000 };

/* Swapping two neighbours is one edit. SPELLING_FAR stands for any distance beyond `most`. */
unsigned spelling_distance(const Name *left, const Name *right, unsigned most);

/* How far a name may be from the one that was meant. */
unsigned spelling_tolerance(const Name *written);

bool spelling_differs_only_in_case(const Name *left, const Name *right);

Spelling spelling_start(const Name *written);

/* Accepts only a candidate that is one edit away, or differs in the case of two letters. */
Spelling spelling_start_strictly(const Name *written);

/* Of equally close candidates, the first one that starts rightly wins. */
void spelling_consider(Spelling *spelling, const Name *candidate);
