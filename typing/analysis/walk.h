/* Takes a pass through a program in the order of its effects. The passes that track fixities and
 * check differ only in what a scope is, so each supplies its own operations on one.
 * Owns no memory. */
#pragma once

#include "typing/analysis/state.h"

/* A state of a pass's scope. */
typedef struct Mark {
    size_t height;
} Mark;

/* Each function gets the pass's context first. A pass without a scope has none of those before
 * `items`, and each of those after it may be NULL. */
typedef struct Pass {
    Mark (*mark)(void *context);
    void (*hide)(void *context, Mark from, Mark to);
    /* These bracket the body of a STEP_CAPTURE, and the first gives the second its mark. */
    Mark (*begin_capture)(void *context, const Step *step);
    void (*end_capture)(void *context, const Step *step, Mark mark);
    /* Any step but STEP_SOURCE, STEP_LOCAL and STEP_CAPTURE. */
    void (*bind)(void *context, const Step *step);
    /* From `first` up to `end`, which may be NULL. */
    void (*items)(void *context, Unit *unit, const Item *first, const Item *end);
    /* In a lone file. Without it, a member that is loose is taken as any other. */
    void (*end_phrase)(void *context, const Item *last);
    /* In place of `items`, for all of a project's member. */
    void (*member)(void *context, Unit *unit);
    bool skips_loading; /* An item that does nothing but load files is left out. */
} Pass;

void walk_program(const Document *document, const Pass *pass, void *context);
void walk_steps(const Document *document, const Step *steps, const Pass *pass, void *context);
