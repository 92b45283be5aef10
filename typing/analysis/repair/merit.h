/* How much a mended program looks like one that somebody wrote. Owns no memory. */
#pragma once

#include "typing/analysis/repair/leads.h"

typedef struct Merit {
    /* In points, for indentation that misleads, needless parentheses and unused variables. Only the
     * difference between two repairs of one error means anything. */
    int oddness;
    /* Of the items that the edits touch: */
    bool is_unchecked; /* one still has a syntax error, so its types were not looked at; */
    bool has_excuses;  /* one has a name that Prenex excuses, or an error that it keeps quiet. */
    bool drops_value;  /* A step of a sequence that they make or touch is thrown away. */
    uint64_t shape;    /* The same for programs that differ only in parentheses and annotations. */
    size_t size;       /* Of what was looked at, in bytes. */
} Merit;

/* Of the items that the leads run through, as the trial of `edits` has left them. */
Merit merit_of(const Document *document, const Leads *leads, const Replacements *edits);
