/* Gathers what fits at the caret while the checker is there. Their types are final only when it has
 * finished, so describing them is left to completion.c. Private to analysis.
 *
 * The holder ends with candidates_release. The bindings and types are lent by the analysis. */
#pragma once

#include "typing/analysis/state.h"

/* A module that another member of the same CM group declares. It comes into scope by being named.
 */
typedef struct Sibling {
    Namespace space;
    const Name *name;
} Sibling;

typedef struct Candidates {
    const Document *document;
    const char *typed;
    bool has_scope; /* The checker has looked the name up. */
    bool are_members;
    VECTOR(const Binding *) bindings; /* The innermost first. */
    VECTOR(const Binding *) own; /* All that the program has in scope, whether it fits or not. */
    Type *record;                /* If the name was a label, the type that it must be in. */
    VECTOR(Sibling) siblings;
    const ModulePath *viewpoint;
} Candidates;

/* For a Caret whose context is a Candidates. */
void candidates_gather(void *context, Checker *checker, Wanted wanted);
void candidates_release(Candidates *candidates);
