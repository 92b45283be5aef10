/* All that could be written at the caret, before it is ranked. Private to this folder. */
#pragma once

#include "typing/analysis/completion/fitness.h"
#include "typing/analysis/completion/keywords.h"
#include "typing/analysis/completion/surroundings.h"
#include "typing/analysis/queries/role.h"

typedef struct Offer {
    const Name *name;
    Role role;
    const Binding
        *binding; /* NULL for a keyword, a label, and a module that is not in scope yet. */
    Type *type;   /* Of a label, if that is known. */
    Fitness fitness;
    Prospect prospect; /* Of a keyword. */
    bool is_covered;   /* Another arm matches it. */
    size_t position;   /* In the order found: the innermost first. */
    double score;
} Offer;

/* Its holder ends with VECTOR_RELEASE. All that an offer points to is lent by the analysis. */
typedef VECTOR(Offer) Offers;

/* The document's last analysis must be the trial that gave the candidates. */
Offers offers_list(const Candidates *candidates, const Source *source, const Cursor *cursor,
                   const Name *placeholder);

/* Whether the types tell which record the caret is a label of. */
bool offers_know_record(const Candidates *candidates, const Name *placeholder);
