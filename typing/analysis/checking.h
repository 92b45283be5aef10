/* One run of the checker over a document that has been read. The document's own run may use its
 * cache; others are experiments, which leave the document as it is.
 * The caller ends with checking_destroy, before the document is read again. */
#pragma once

#include "typing/analysis/state.h"

struct Checking {
    Checker checker;
    const Document *document;
    Progress progress;
    size_t units_begun;
    Arena arena;
    const Environment **bases;
    VECTOR(size_t) floors; /* Of the scopes around isolated captures. */
    VECTOR(size_t)
    phrase_ends; /* Marks of the scope. The first is where the first phrase starts. */
    const Binding *markers[BUILT_IN_COUNT];
    /* Of the file being checked: the libraries that it sees without importing them. Those of the
     * first set hide the Basis Library, and those of the second are hidden by it. */
    unsigned over_basis;
    unsigned under_basis;
    bool is_in_project;
    bool has_missed_module; /* A lone file has asked for one that the Basis Library lacks. */
    bool must_restart;      /* An early default has mattered. */
};

Checking *checking_create(const Document *document, CheckOptions options);
void checking_run(Checking *checking);
void checking_destroy(Checking *checking);

/* Both of the first two. */
Checking *checking_try(const Document *document, CheckOptions options);

/* What the phrase at `index`, from 1, binds. */
const Environment *checking_phrase(const Checking *checking, size_t index, Arena *arena);
