/* Tries small edits, the likeliest first, and ranks those that remove an error and add none. The
 * idea is Seminal's (Lerner, Flower, Grossman and Chambers, PLDI 2007). */
#pragma once

#include "typing/analysis/repair/leads.h"

typedef struct Remedy {
    const char *message; /* What it takes the mistake to be. */
    const char *title;
    Place subject;
    Replacements edits;
    bool *removes; /* By the workshop's faults. */
    int doubt;     /* In points: how unusual it is by itself. */
    int score;     /* That, and how it compares with its rivals. */
    uint64_t shape;
} Remedy;

enum { MOST_REMEDIES = 3 };

/* The best first. It owns the edits, and the texts are in its arena, until remedies_release. */
typedef struct Remedies {
    Remedy items[MOST_REMEDIES + 1];
    size_t count;
    bool has_winner; /* Then there is no other. */
    Arena arena;
} Remedies;

/* Searches until the workshop's work reaches `limit`. For an error, the workshop must have been
 * rewound to it. A warning gets only the few edits that its layout or spelling vouches for. */
Remedies search_remedies(Workshop *workshop, Manuscripts *manuscripts, const Diagnostic *diagnostic,
                         Work limit);

/* Whether a search for the workshop's warning has anything to try. It makes no trial. */
bool search_has_candidates(Workshop *workshop, Manuscripts *manuscripts, const Diagnostic *warning);

/* Names the habit from another language that stands at the workshop's target, or gives NULL. It
 * makes no trial. */
const char *search_name_habit(Workshop *workshop, Manuscripts *manuscripts, Arena *arena);

void remedies_release(Remedies *remedies);
