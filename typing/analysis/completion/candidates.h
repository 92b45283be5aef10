/* Gathers what fits at the caret while the checker is there. Their types are final only when it has
 * finished, so ranking and describing them comes later. Private to this folder.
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
    bool has_scope;  /* The checker has looked the name up. */
    Namespace space; /* Then, as what. */
    bool is_pattern;
    bool is_argument;                 /* So it cannot be given arguments itself. */
    Type *expected;                   /* Of a value; else NULL. */
    VECTOR(const Binding *) bindings; /* The innermost first. */
    VECTOR(const Binding *) own; /* All that the program has in scope, whether it fits or not. */
    Type *record;                /* If the name was a label, the type that it must be in. */
    VECTOR(Sibling) siblings;
    const CheckedItem *item; /* The one that holds the caret, or NULL. */
} Candidates;

/* The caret that fills them in. */
Caret candidates_caret(Candidates *candidates, const Name *placeholder);

/* Whether what has been typed could be meant for the name: its letters in order and in either case,
 * from the start of one of the name's words. Symbols must start the name. */
bool candidate_matches(const char *name, const char *typed);

void candidates_release(Candidates *candidates);
