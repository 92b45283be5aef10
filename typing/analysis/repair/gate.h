/* Parses only the declarations that a candidate changes. Most candidates fail there, for a small
 * part of the work of a trial. The gate may let a wrong one through, but stops no right one.
 *
 * Start with {.workshop}. A gate owns its memory until gate_release. */
#pragma once

#include "typing/analysis/repair/pool.h"
#include "typing/analysis/repair/workshop.h"

typedef struct Gate {
    Workshop *workshop;
    Buffer text;
    Table seen;       /* The digests of the texts that have come by. */
    Table misleading; /* By the piece that a parse begins at: whether the real text fails there. */
} Gate;

typedef enum Passage {
    PASSAGE_FREE,
    PASSAGE_BARRED,       /* Or another candidate has made the same tokens. */
    PASSAGE_BARRED_LATER, /* The parse got past the edits. */
} Passage;

/* For the last of those, `obstacle` is given where it stopped in the real text. */
Passage gate_pass(Gate *gate, const Candidate *candidate, const Replacements *edits,
                  Span *obstacle);

void gate_release(Gate *gate);
