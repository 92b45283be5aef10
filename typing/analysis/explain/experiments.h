/* Finds the binding that an error depends on, by checking the program again with fewer and fewer of
 * its bindings held to the discipline. Only a program with such an error pays for this. */
#pragma once

#include "typing/analysis/checking.h"

/* The document's options under another discipline. */
CheckOptions experiment_options(const Document *document, const Discipline *discipline);

/* A run, with facts, in which only the first `count` restricted bindings are held to `discipline`.
 * The caller destroys it. */
Checking *experiment_run(const Document *document, const Discipline *discipline, size_t count);

/* The least such count that gives an error at `location`: the last of those bindings is to blame.
 * 0 if no binding is. */
size_t experiment_find_culprit(const Document *document, const Discipline *discipline,
                               Location location);

static inline Location restricted_locate(const Restricted *restricted, Span span) {
    return (Location){&restricted->item->item->anchor, span};
}

/* The binding's pattern without its annotation. */
Location restricted_name(const Restricted *restricted);
