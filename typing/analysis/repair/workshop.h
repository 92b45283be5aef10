/* Tries edits on a document, and tells whether they remove a chosen diagnostic without adding an
 * error. A trial ends at the first item that shows that they do not.
 *
 * Each trial ends the life of all that the document has lent, except its Sources. The workshop
 * owns its faults until workshop_close. */
#pragma once

#include "typing/analysis/queries/trial.h"
#include "typing/analysis/repair/faults.h"

/* Work is counted, never timed, so that every run gives the same results. The unit is about a
 * nanosecond. */
typedef uint64_t Work;

enum { WORK_PER_MILLISECOND = 1000 * 1000, WORK_PER_PARSED_BYTE = 10 };

typedef struct Workshop {
    Document *document;
    const atomic_bool *cancelled; /* May be NULL. */
    Faults faults;                /* Of the real program, sorted. */
    const Fault *target;          /* The first of those that are aimed at, or NULL. */
    /* The first check of each item is not counted, since all those make one check of the program.
     */
    Work work;
    Work limit;
    bool has_tried;
    bool is_for_queries; /* The document goes on to answer them, so keeps all its facts. */

    /* Of the trial in hand. */
    Trial trial;
    const Replacements *edits;
    Faults found;
    int64_t fuel;    /* The checker's, when work was last counted. */
    size_t frontier; /* The most items that any trial has reached. */
} Workshop;

/* What some edits do. Each of the workshop's faults also says whether it `remains`. */
typedef struct Effect {
    bool mends; /* The targets are gone, and no error is new. If not, the rest says nothing. */
    size_t added_warnings;
} Effect;

/* The document must have been analysed. */
Workshop workshop_open(Document *document, const atomic_bool *cancelled, Work limit);

/* If there has been a trial, the document is left with its real texts, but needs an analysis. */
void workshop_close(Workshop *workshop);

bool workshop_is_spent(const Workshop *workshop);

/* Makes the faults that the diagnostic stands for the targets. It may stand for none. */
void workshop_aim(Workshop *workshop, const Diagnostic *diagnostic);

/* Leaves the edits in place, so that the mended trees can be looked at. `edits` must last until
 * workshop_take_back. */
Effect workshop_try(Workshop *workshop, const Replacements *edits);
void workshop_take_back(Workshop *workshop);

/* Both of those. */
Effect workshop_test(Workshop *workshop, const Replacements *edits);

/* Analyses the real program as far as the target, so that its trees and facts can be looked at. */
void workshop_rewind(Workshop *workshop);

/* Parses the real program again, but checks nothing. */
void workshop_reread(Workshop *workshop);

/* Where an offset of the edited text was before. One inside an edit gives that edit's start. */
uint32_t offset_before_edits(const Replacements *edits, const Source *source, uint32_t offset);
uint32_t offset_after_edits(const Replacements *edits, const Source *source, uint32_t offset);
